// Programs that the checks install outside the workspace, and keep for the next run.
import { spawnSync } from "node:child_process";
import { existsSync, writeFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";

export const CACHE = join(process.env.XDG_CACHE_HOME ?? join(homedir(), ".cache"), "denary");

/** Runs a command that fills a folder, unless it has once succeeded. */
export function installOnce(folder: string, program: string, args: readonly string[]): void {
  const receipt = join(folder, "installed");
  if (existsSync(receipt)) return;
  const { status, error } = spawnSync(program, args, { cwd: homedir(), stdio: "inherit" });
  if (error) throw new Error(`This check needs ${program}, which did not start: ${error.message}`);
  if (status !== 0) throw new Error(`${program} failed to fill ${folder}`);
  writeFileSync(receipt, "");
}

/** Installs one package in a folder of its own, with no install script. */
export function installFromNpm(folder: string, specifier: string): void {
  installOnce(folder, "npm", [
    "install",
    "--prefix",
    folder,
    "--ignore-scripts",
    "--no-audit",
    "--loglevel=error",
    specifier,
  ]);
}
