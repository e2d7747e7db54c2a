// A registry shows a README apart from its repository, where a relative link leads nowhere.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { packagesIn } from "@denary/build/packages";
import { withInstallLine } from "./install-line.js";

const RELATIVE_LINK = /(!?)(\[[^\]\n]*\])\((?![a-z]+:|#)([^)\s]+)\)/g;
const CODE_BLOCK = /(^```.*?^```$)/ms;

/** A page of a folder, with each relative link made a link into the repository at `url`, at a commit. */
export function withAbsoluteLinks(page: string, folder: string, url: string, commit: string): string {
  const absolute = (_: string, image: string, text: string, target: string) =>
    `${image}${text}(${new URL(target, `${url}/${image ? "raw" : "blob"}/${commit}/${folder}/`)})`;
  return page
    .split(CODE_BLOCK)
    .map((part) => (part.startsWith("```") ? part : part.replace(RELATIVE_LINK, absolute)))
    .join("");
}

/** Points each package's README and package.json at the repository and the registry. Returns a function that undoes it. */
export function linkToRepository(root: string, url: string, commit: string): () => void {
  const originals = new Map<string, string>();
  function rewrite(path: string, change: (text: string) => string): void {
    const text = readFileSync(path, "utf8");
    originals.set(path, text);
    writeFileSync(path, change(text));
  }
  for (const { shortName, folder, manifest } of packagesIn(root)) {
    const directory = `packages/${shortName}`;
    const links = {
      repository: { type: "git", url: `git+${url}.git`, directory },
      homepage: `${url}/tree/HEAD/${directory}`,
      bugs: `${url}/issues`,
    };
    rewrite(join(folder, "README.md"), (page) =>
      withAbsoluteLinks(withInstallLine(page), directory, url, commit),
    );
    rewrite(join(folder, "package.json"), () => JSON.stringify({ ...manifest, ...links }, null, 2));
  }
  return () => {
    for (const [path, text] of originals) writeFileSync(path, text);
  };
}
