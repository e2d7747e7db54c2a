// Builds the root package, `denary`: one copy of every package, with a subpath for each public entry.
import { execFileSync } from "node:child_process";
import { mkdirSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join, posix } from "node:path";
import { fileURLToPath } from "node:url";
import { COMMONJS_MANIFEST, entriesOf, isPublic, packagesIn } from "./packages.js";

const BUILD_PACKAGE = fileURLToPath(new URL("build-package.ts", import.meta.url));
const SIBLING_IMPORT = /(?<=^(?:import|export) [^"]*|\b(?:import|require)\()"(@denary\/[^"]+)"/gm;

/** The packages of the everyday types, which `import "denary"` gives. */
const EVERYDAY = ["core", "decimal", "fixed-decimal", "money", "time", "columns"];

const packages = packagesIn(process.cwd());

/** Where each entry's ES module goes under `dist/`. */
const places = new Map(
  packages.flatMap(({ shortName, manifest }) =>
    entriesOf(manifest).map(({ specifier, file }) => [specifier, `packages/${shortName}/${file}.js`]),
  ),
);

/** Writes a file under `dist/`, with a relative path for each import of a package, in the file's own format. */
function write(path: string, code: string): void {
  const relinked = code.replace(SIBLING_IMPORT, (_, specifier: string) => {
    const place = places.get(specifier);
    if (place === undefined) throw new Error(`${path} imports ${specifier}, which no package exports`);
    const target = /(^|\/)cjs\//.test(path) ? place.replace(/^packages\/[^/]+/, "$&/cjs") : place;
    return `"./${posix.relative(posix.dirname(path), target)}"`;
  });
  mkdirSync(dirname(join("dist", path)), { recursive: true });
  writeFileSync(join("dist", path), relinked);
}

/** Writes an entry that gives all that some packages export. `types` settles the names that they share. */
function writeEntry(name: string, specifiers: string[], types = ""): void {
  const reexports = specifiers.map((specifier) => `export * from "${specifier}";\n`).join("");
  const spreads = specifiers.map((specifier) => `...require("${specifier}")`).join(", ");
  write(`entries/${name}.js`, reexports);
  write(`cjs/entries/${name}.js`, `module.exports = { ${spreads} };\n`);
  for (const folder of ["entries", "cjs/entries"]) write(`${folder}/${name}.d.ts`, reexports + types);
}

for (const stale of ["dist", "node_modules/@denary"]) rmSync(stale, { recursive: true, force: true });
mkdirSync("node_modules/@denary", { recursive: true });

try {
  for (const { shortName, folder, manifest } of packages) {
    execFileSync(process.execPath, ["--import", "tsx", BUILD_PACKAGE], { cwd: folder, stdio: "inherit" });
    // npm knows nothing of the workspace, so the next package finds this one through a link.
    symlinkSync(folder, join("node_modules", manifest.name), "junction");

    for (const file of readdirSync(join(folder, "dist"), { recursive: true, encoding: "utf8" })) {
      if (!/\.(js|json|d\.ts)$/.test(file)) continue;
      const code = readFileSync(join(folder, "dist", file), "utf8");
      write(`packages/${shortName}/${file.replaceAll("\\", "/")}`, code);
    }
    for (const { specifier } of entriesOf(manifest).filter(isPublic)) {
      writeEntry(specifier.slice("@denary/".length), [specifier]);
    }
  }
} finally {
  rmSync("node_modules/@denary", { recursive: true });
}

writeEntry(
  "index",
  EVERYDAY.map((name) => `@denary/${name}`),
  'export type { DecimalOptions } from "@denary/decimal";\n',
);
write("cjs/package.json", COMMONJS_MANIFEST);
