import { execFile } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { type Block, blocksIn, ROOT } from "./pages.js";
import { imports } from "./syntax.js";

const PRISMA = join(ROOT, "tools/docs/node_modules/prisma/build/index.js");

/** Runs `prisma generate` on a schema in a temporary project. It downloads nothing. */
export async function generatePrismaClient(schema: string, folder: string): Promise<void> {
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }');
  writeFileSync(join(folder, "schema.prisma"), schema);
  // Prisma fetches its schema engine unless a program is named for it. Only migrations need the real one.
  const env = { HOME: folder, CHECKPOINT_DISABLE: "1", PRISMA_SCHEMA_ENGINE_BINARY: process.execPath };
  await promisify(execFile)(process.execPath, [PRISMA, "generate"], { cwd: folder, env });
}

/** If a block imports from `./generated/`, puts there the client for the `prisma` block of its page. */
export async function providePrismaClient(blocks: readonly Block[], folder: string): Promise<void> {
  const user = blocks.find((block) => imports(block, /^\.\/generated\//));
  if (!user) return;
  const schema = blocksIn(user.page).find(({ language }) => language === "prisma");
  if (!schema) throw new Error(`${user.page} imports a generated client, and has no prisma block`);
  await generatePrismaClient(schema.code, folder);
}
