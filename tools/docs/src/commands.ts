import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { findProgram } from "@denary/conformance/servers/programs";
import { ROOT } from "./pages.js";

const PNPM_COMMANDS = ["install", "pack", "publish"];

const exists = (...path: string[]) => existsSync(join(ROOT, ...path));

/** The words of each command in a shell block, without comments and leading variables. */
export function commandsIn(code: string): string[][] {
  return code
    .replace(/(^|\s)#.*|\\\n/gm, "")
    .split(/\n|&&|\|\|?|;/)
    .map((command) => command.trim().replace(/^(\w+=\S*\s*)*/, ""))
    .filter(Boolean)
    .map((command) => command.replace(/^npx --yes pnpm@\d+/, "pnpm").split(/\s+/));
}

/** What pnpm is asked to run, where, and with which arguments. */
function readPnpm(words: string[]): { folder: string; script: string; args: string[] } {
  let folder = ".";
  const rest = [...words];
  while (/^(-|run$|exec$)/.test(rest[0] ?? "")) {
    if (rest.shift() === "-C") folder = rest.shift() ?? "";
  }
  return { folder, script: rest[0], args: rest.slice(1) };
}

function isInstallable(name: string): boolean {
  return /^(-|git\+|github:|denary$)/.test(name) || exists("tools/docs/node_modules", name);
}

/** Whether the program exists, and also the script, the file or the packages that it is given. */
export function commandExists([program, ...words]: string[]): boolean {
  if (/^p?npm$/.test(program) && /^(install|i|add)$/.test(words[0]))
    return words.slice(1).every(isInstallable);
  if (program === "node")
    return words.filter((word) => /\.m?[jt]s$/.test(word)).every((file) => exists(file));
  if (program === "cd" || program === "export") return true;
  if (program.includes("/")) return exists(program);
  if (program !== "pnpm") return findProgram(program) !== undefined;

  const { folder, script } = readPnpm(words);
  if (!script || !exists(folder, "package.json")) return false;
  const { scripts = {} } = JSON.parse(readFileSync(join(ROOT, folder, "package.json"), "utf8"));
  return (
    Object.hasOwn(scripts, script) || PNPM_COMMANDS.includes(script) || exists("node_modules/.bin", script)
  );
}

/** What a command prints, if it starts one of the example programs, which must be built. No other is run. */
export function outputOf([program, ...words]: string[]): string | undefined {
  const { folder, script, args } = readPnpm(words);
  if (program !== "pnpm" || script !== "start") return undefined;
  const main = join(ROOT, folder === "." ? "examples/invoices" : folder, "dist/main.js");
  const options = { cwd: join(ROOT, folder), encoding: "utf8", timeout: 30_000 } as const;
  const { stdout, stderr } = spawnSync(process.execPath, [main, ...args], options);
  return stdout + stderr;
}
