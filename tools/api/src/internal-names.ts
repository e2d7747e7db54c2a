// The `/internal` subpaths are a contract between packages that are versioned apart, so each name in one has a cost.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { PACKAGES, ROOT } from "./packages.js";

function textsIn(folder: string, extension: string): Map<string, string> {
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((file) =>
    file.endsWith(extension),
  );
  return new Map(files.map((file) => [file, readFileSync(join(folder, file), "utf8")]));
}

/** The names that a source text imports from the modules that match. */
function importsOf(source: string, from: RegExp): string[] {
  return [...source.matchAll(/^import (?:type )?\{([^}]*)\} from "(.*)"/gm)]
    .filter(([, , specifier]) => from.test(specifier))
    .flatMap(([, names]) => names.match(/\w+/g) ?? []);
}

/** The packages that use each of core's internal names. Core is one of them if another of its own files imports it. */
export function usersOf(names: readonly string[]): Map<string, string[]> {
  const imports = PACKAGES.map(({ folder }) => {
    const sources = [...textsIn(join(ROOT, "packages", folder, "src"), ".ts").values()];
    const from = folder === "core" ? /^\./ : /^@denary\/core\/internal$/;
    return { folder, imported: sources.flatMap((source) => importsOf(source, from)) };
  });
  return new Map(
    names.map((name) => [
      name,
      imports.filter(({ imported }) => imported.includes(name)).map(({ folder }) => folder),
    ]),
  );
}

/** Where a package stands with its next release. */
export interface Standing {
  readonly name: string;
  /** It is 0.0.0 until the package is first published. */
  readonly version: string;
  readonly changesets: readonly string[];
}

export function standingOf(name: string, folder: string): Standing {
  const { version } = JSON.parse(readFileSync(join(ROOT, "packages", folder, "package.json"), "utf8"));
  return { name, version, changesets: [...textsIn(join(ROOT, ".changeset"), ".md").values()] };
}

function namesIn(report: string): string[] {
  const declared = report.matchAll(/^export (?:abstract )?(?:function|const|class|type|interface) (\w+)/gm);
  const renamed = report.matchAll(/^export \{ (?:\w+ as )?(\w+) \}/gm);
  return [...declared, ...renamed].map(([, name]) => name);
}

/** Throws if a name of the committed report is gone from the new one, though published packages may import it. */
export function checkRemovals(
  committed: string,
  report: string,
  { name, version, changesets }: Standing,
): void {
  const kept = namesIn(report);
  const gone = new Set(namesIn(committed).filter((each) => !kept.includes(each)));
  const major = new RegExp(`^["']${name}["']: major$`, "m");
  if (gone.size === 0 || version === "0.0.0" || changesets.some((text) => major.test(text))) return;
  throw new Error(
    `${name} ${version} is published, so removing ${[...gone].join(", ")} needs a major changeset`,
  );
}
