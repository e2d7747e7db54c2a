import { build } from "rolldown";
import { entriesOf, isPublic, type Manifest } from "./packages.js";

/** These need Node, or serve a third-party package, which a page cannot import by name. */
const NOT_FOR_A_PAGE = /\/(arrow|async|bson|mysql2|pg)$/;

/** Each entry that a page can load with no bundler, and the file under `dist/` that holds all of it. */
export function browserModulesOf(manifest: Manifest): { specifier: string; file: string; module: string }[] {
  return entriesOf(manifest)
    .filter((entry) => isPublic(entry) && !NOT_FOR_A_PAGE.test(entry.specifier))
    .map(({ specifier, file }) => ({
      specifier,
      file,
      module: file === "index" ? "browser.js" : `${file}.browser.js`,
    }));
}

/** Bundles each such entry of the built package in the current folder with all that it imports. */
export async function buildBrowserModules(manifest: Manifest): Promise<void> {
  for (const { file, module } of browserModulesOf(manifest)) {
    await build({
      input: `dist/${file}.js`,
      platform: "browser",
      onLog: (level, log, handle) => handle(log.code === "UNRESOLVED_IMPORT" ? "error" : level, log),
      // A browser's console shows a value under the name of its class.
      output: {
        file: `dist/${module}`,
        minify: { mangle: { keepNames: { class: true, function: false } } },
      },
    });
  }
}
