// A release's tests in a folder of their own, where each public import leads to today's build.
import { execFileSync } from "node:child_process";
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { packagesIn } from "@denary/build/packages";
import { ROOT } from "@denary/docs";

const PROGRAM = "examples/invoices";
const PATHS = ["packages", "tools/harness", "tsconfig.base.json", PROGRAM];

function extract(commit: string, folder: string): void {
  const archive = execFileSync("git", ["archive", commit, ...PATHS], { cwd: ROOT, maxBuffer: 2 ** 28 });
  execFileSync("tar", ["--extract", "--directory", folder], { input: archive });
}

function link(target: string, path: string): void {
  if (existsSync(path)) return;
  mkdirSync(dirname(path), { recursive: true });
  symlinkSync(realpathSync(target), path, "junction");
}

/** Links all that one of today's folders has installed, unless the name is taken. */
function linkInstalled(owner: string, modules: string): void {
  const from = join(owner, "node_modules");
  const names = readdirSync(from).flatMap((name) =>
    name.startsWith("@") ? readdirSync(join(from, name)).map((inner) => join(name, inner)) : [name],
  );
  for (const name of names) if (!name.startsWith(".")) link(join(from, name), join(modules, name));
}

/** What is internal was never promised, so a test that reaches for it gets the release's own source. */
function keepInternals(folder: string): void {
  const packages = join(folder, "packages");
  for (const file of readdirSync(packages, { recursive: true, encoding: "utf8" })) {
    if (!file.endsWith(".ts")) continue;
    const text = readFileSync(join(packages, file), "utf8").replace(
      /"@denary\/([\w-]+)\/((?:\w+\/)?internal)"/g,
      (_, name, entry) => JSON.stringify(join(packages, name, "src", `${entry}.ts`)),
    );
    writeFileSync(join(packages, file), text);
  }
  // Tests compare the errors of that source with today's classes.
  writeFileSync(join(packages, "core/src/errors.ts"), 'export * from "@denary/core";');
}

/** Fills an empty folder, and returns the paths within it that have a `test` folder. */
export function layOutRelease(commit: string, folder: string): string[] {
  extract(commit, folder);
  keepInternals(folder);
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  const modules = join(folder, "node_modules");
  link(join(folder, "tools/harness"), join(modules, "@denary/harness"));
  const today = packagesIn(ROOT);
  for (const { manifest, folder } of today) link(folder, join(modules, manifest.name));
  for (const owner of [ROOT, join(ROOT, "tools/harness"), ...today.map(({ folder }) => folder)])
    linkInstalled(owner, modules);

  const released = readdirSync(join(folder, "packages")).map((name) => `packages/${name}`);
  for (const path of released) {
    // With its name in the manifest, a package's imports of itself would lead to the release's own folder.
    writeFileSync(join(folder, path, "package.json"), '{ "type": "module" }');
    link(modules, join(folder, path, "node_modules"));
    // A test that needs a second copy of a package copies this folder, and a link would lead back to the first.
    cpSync(join(ROOT, path, "dist"), join(folder, path, "dist"), { recursive: true });
  }
  // The program's flags are promised too. Its other test file imports its source.
  link(join(ROOT, PROGRAM, "dist"), join(folder, PROGRAM, "dist"));
  rmSync(join(folder, PROGRAM, "test/saved-files.test.ts"));
  return [...released, PROGRAM];
}
