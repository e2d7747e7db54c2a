import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, resolve } from "node:path";

const foldersOnPath = () => process.env.PATH?.split(delimiter) ?? [];

function programsIn(folders: readonly string[], name: string): string[] {
  return folders.map((folder) => resolve(folder, name)).filter(existsSync);
}

/** The path of a program in one of `folders` or else on the PATH, or `undefined`. */
export function findProgram(name: string, folders: readonly string[] = []): string | undefined {
  return programsIn([...folders, ...foldersOnPath()], name)[0];
}

/**
 * The path of a server in the folder that the environment variable `setting` names, or on the PATH if that is unset.
 * `isWanted` is given what `--version` prints, to tell apart two servers of one name. A wrong setting throws.
 */
export function findServer(
  name: string,
  setting: string,
  isWanted: (version: string) => boolean = () => true,
): string | undefined {
  const folder = process.env[setting];
  const found = programsIn(folder ? [folder] : foldersOnPath(), name).find((program) => {
    const { status, stdout } = spawnSync(program, ["--version"], { encoding: "utf8" });
    return status === 0 && isWanted(stdout);
  });
  if (folder && !found) throw new Error(`${setting} names ${folder}, which lacks the right ${name}`);
  return found;
}
