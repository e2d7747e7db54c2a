import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { recordingModule } from "./claims.js";
import { type Block, ROOT } from "./pages.js";
import { providePrismaClient } from "./prisma.js";
import { withModules } from "./project.js";
import { imports } from "./syntax.js";

const RUNNER = fileURLToPath(new URL("runner.mjs", import.meta.url));

/** A server that the test started: the one socket that examples may open, and the variables that name it. */
export interface Database {
  socketPath: string;
  env: Record<string, string>;
}

/** The server that a block needs, going by the driver that it imports. */
export function serverOf(block: Block): "postgres" | "mysql" | "mongodb" | undefined {
  if (imports(block, /^(mongodb|mongoose)$/)) return "mongodb";
  if (imports(block, /^(@prisma\/adapter-pg|typeorm)$/)) return "postgres";
  if (imports(block, /^(pg|postgres|knex|drizzle-orm\/node-postgres)$/)) return "postgres";
  return imports(block, /^mysql2\b/) ? "mysql" : undefined;
}

/** What the claimed lines of each block really do. The blocks run in order, in one new process. */
export function runInNode(blocks: readonly Block[], database?: Database): Promise<string[][]> {
  // A relative import names the repository's TypeScript source.
  const loader = blocks.some((block) => imports(block, /^\./)) ? ["--import", "tsx"] : [];
  return withModules("mjs", blocks.map(recordingModule), async (files, folder) => {
    await providePrismaClient(blocks, folder);
    return runRecordings(files, folder, database, loader);
  });
}

/** The outcomes of recording modules that are already files in a temporary folder. */
export async function runRecordings(
  files: readonly string[],
  folder: string,
  database?: Database,
  nodeFlags: readonly string[] = [],
): Promise<string[][]> {
  const report = join(folder, "outcomes.json");
  const args = [...nodeFlags, RUNNER, report, database?.socketPath ?? "", ...files];
  const env = { HOME: folder, TZ: "UTC", ...database?.env };
  await promisify(execFile)(process.execPath, args, { cwd: ROOT, env, timeout: 50_000 });
  return JSON.parse(readFileSync(report, "utf8"));
}
