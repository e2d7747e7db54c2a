import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { run } from "./run.js";
import { writeProject } from "./scratch.js";

const PROGRAM = `
  import { Money } from "@denary/money";
  console.log(String(Money.from("19.99", "EUR").mul(3)));`;

/** Does in a new project what `pnpm pack:local money` printed for pnpm, offline. Gives what a program then prints. */
export async function followPnpmRecipe(
  printed: string,
  project: string,
  env?: NodeJS.ProcessEnv,
): Promise<string> {
  const [overrides] = /^overrides:\n( .*\n)+/m.exec(printed)!;
  const [line] = /^pnpm add .*/m.exec(printed)!;
  writeFileSync(join(writeProject(project), "pnpm-workspace.yaml"), overrides);
  await run(project, ["sh", "-c", `${line} --offline --store-dir ../pnpm-store`], env);
  return run(project, ["node", "--input-type=module", "-e", PROGRAM], env);
}
