// Today's Node, npm and pnpm, which the checks run beside the oldest that we support.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { CACHE, installFromNpm } from "@denary/harness/installs";
import { usersEnvironment } from "./run.js";

const PLATFORM = `${process.platform}-${process.arch}`;

/** The packages that hold the programs themselves, so that no install script need run. */
const TOOLS = {
  // The long-term release, as nodejs.org builds it. conda-forge's build has no Temporal.
  node: { name: `node-${PLATFORM === "darwin-arm64" ? "bin-" : ""}${PLATFORM}`, major: 26, bin: "bin" },
  npm: { name: "npm", major: 12, bin: "../.bin" },
  pnpm: { name: `@pnpm/exe.${PLATFORM}`, major: 12, bin: "." },
};

function folderOf(tool: keyof typeof TOOLS): string {
  const { name, major, bin } = TOOLS[tool];
  const prefix = join(CACHE, "tools", `${tool}-${major}`);
  installFromNpm(prefix, `${name}@${major}`);
  const folder = join(prefix, "node_modules", name, bin);
  if (!existsSync(join(folder, tool)))
    throw new Error(`${name}@${major} has no program ${tool} in ${folder}`);
  return folder;
}

/** A user's environment with these tools first on the PATH. They are installed outside the workspace, once. */
export function environmentWith(...tools: (keyof typeof TOOLS)[]): NodeJS.ProcessEnv {
  const folders = tools.map(folderOf);
  return { ...usersEnvironment(), PATH: [...folders, process.env.PATH].join(delimiter) };
}
