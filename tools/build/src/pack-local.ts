// What `pnpm pack:local` runs: packs some packages with all that they depend on, and says how to install them.
import { execFileSync } from "node:child_process";
import { mkdirSync } from "node:fs";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { type Package, packagesIn } from "./packages.js";

const ROOT = fileURLToPath(new URL("../../..", import.meta.url));
const PACKAGES = packagesIn(ROOT);

function refuse(reason: string): never {
  process.stderr.write(`Nothing was packed: ${reason}
Usage: pnpm pack:local PACKAGE... --out FOLDER [--no-build]
The packages: ${PACKAGES.map(({ shortName }) => shortName).join(", ")}\n`);
  process.exit(1);
}

function readArguments() {
  const options = { out: { type: "string" }, "no-build": { type: "boolean" } } as const;
  try {
    return parseArgs({ options, allowPositionals: true });
  } catch (error) {
    return refuse((error as Error).message);
  }
}

function withDependencies(name: string): Package[] {
  const found = PACKAGES.find(({ shortName, manifest }) => name === shortName || name === manifest.name);
  if (!found) refuse(`there is no package "${name}".`);
  return [found, ...Object.keys(found.manifest.dependencies ?? {}).flatMap(withDependencies)];
}

/** Runs the pnpm that runs this script, with no shell: on Windows, the one on the PATH needs a shell. */
function pnpm(args: string[], output: "inherit" | "pipe"): void {
  const path = process.env.npm_execpath ?? "";
  const [program, ...script] = /pnpm\.[cm]?js$/.test(path) ? [process.execPath, path] : ["pnpm"];
  execFileSync(program, [...script, ...args], { cwd: ROOT, stdio: output, encoding: "utf8" });
}

/** A path as one word of a command. */
function quoted(path: string): string {
  if (process.platform === "win32") return `"${path}"`;
  return /^[\w@/.+-]+$/.test(path) ? path : `'${path.replaceAll("'", "'\\''")}'`;
}

const { positionals: names, values } = readArguments();
if (names.length === 0) refuse("name at least one package.");
const chosen = [...new Set(names.flatMap(withDependencies))];
if (!values.out) refuse("give --out, the folder for the tarballs.");

// pnpm runs a script in the root of the clone, wherever its user stands.
const out = resolve(process.env.INIT_CWD ?? ".", values.out);
try {
  mkdirSync(out, { recursive: true });
} catch (error) {
  refuse(`cannot make the folder: ${(error as Error).message}`);
}

const filters = chosen.map(({ manifest }) => `--filter=${manifest.name}`);
if (!values["no-build"]) pnpm(["turbo", "run", "build", "--output-logs=errors-only", ...filters], "inherit");
pnpm([...filters, "pack", "--pack-destination", out], "pipe");

// npm asks no registry for a dependency that is on the same line. pnpm does, unless it is overridden.
const tarballs = chosen.map(({ shortName, manifest }) =>
  join(out, `denary-${shortName}-${manifest.version}.tgz`),
);
const overrides = chosen.map(
  ({ manifest }, index) => `  "${manifest.name}": ${JSON.stringify(`file:${tarballs[index]}`)}`,
);
const paths = tarballs.map(quoted).join(" ");
console.log(`
With pnpm, put this in your project's pnpm-workspace.yaml:

overrides:
${overrides.join("\n")}

and run:

pnpm add ${paths}

With npm, run this in your project:

npm install ${paths}`);
