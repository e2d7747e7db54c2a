import { existsSync, readdirSync, realpathSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** Install scripts are ignored, so a program is taken from the package for this platform, which lies beside its own. */
function programOf(name: string, scope: string, file: string): string {
  const own = realpathSync(fileURLToPath(new URL(`../node_modules/${name}`, import.meta.url)));
  const folder = join(own, "..", scope);
  const executable = process.platform === "win32" ? `${file}.exe` : file;
  const program = readdirSync(folder)
    .map((platform) => join(folder, platform, executable))
    .find(existsSync);
  if (program === undefined) throw new Error(`${name} has no package for this platform in ${folder}`);
  return program;
}

/** The command that runs a file in each runtime, with nothing fetched. */
export const RUNTIMES = {
  Bun: () => [programOf("bun", "@oven", "bin/bun"), "--no-install"],
  Deno: () => [programOf("deno", "@deno", "deno"), "run", "--cached-only", "--no-lock", "--allow-read"],
};
