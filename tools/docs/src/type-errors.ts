import { pathToFileURL } from "node:url";
import { typeErrors } from "@denary/harness";
import type { Block } from "./pages.js";
import { providePrismaClient } from "./prisma.js";
import { withModules } from "./project.js";
import { withAbsoluteImports } from "./syntax.js";

/** What one run of a strict compiler says of some blocks, by page and line: the empty string if all is well. */
export function exampleTypeErrors(blocks: readonly Block[]): Promise<string> {
  const codes = blocks.map((block) => withAbsoluteImports(block, block.code));
  return withModules("mts", codes, async ([file, ...others], folder) => {
    await providePrismaClient(blocks, folder);
    // Drizzle's declarations name drivers that are not installed.
    return typeErrors(pathToFileURL(file), ["--skipLibCheck", "--types", "node", ...others]).replace(
      /^\S*example-(\d+)\.mts\((\d+),\d+\)/gm,
      (_, index, line) => `${blocks[index].page}:${blocks[index].line + Number(line)}`,
    );
  });
}
