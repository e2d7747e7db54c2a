import { commandExists, commandsIn, outputOf } from "./commands.js";
import type { Block } from "./pages.js";

function faultsOf({ page, language, meta, code }: Block, earlierCommands: string[][]): string[] {
  // `pnpm check:engines` runs these.
  if (page === "docs/engines.md" && (language === "sql" || meta === "cluster")) return [];
  switch (language) {
    case "ts":
    case "csv":
    case "mermaid":
    case "prisma":
    case "html": // The release checks open it in a browser.
      return [];
    case "sh":
      return commandsIn(code)
        .filter((command) => !commandExists(command))
        .map((command) => `"${command.join(" ")}" names something that does not exist`);
    case "text": {
      const prints = (command: string[]) => `\n${outputOf(command) ?? ""}`.includes(`\n${code}\n`);
      return meta === "diagram" || earlierCommands.some(prints)
        ? []
        : ['no "pnpm start" above prints these lines. If they are no output, tag the block "text diagram"'];
    }
    case "json":
      try {
        JSON.parse(code);
        return [];
      } catch {
        return ["this is not JSON"];
      }
    default:
      return [
        `a block tagged "${language}" is not checked. Use ts, sh, text, json, csv, html, prisma or mermaid`,
      ];
  }
}

/** What is wrong with the blocks of one page that are not TypeScript. */
export function otherBlockFaults(blocks: readonly Block[]): string[] {
  const commands: string[][] = [];
  return blocks.flatMap((block) => {
    if (block.language === "sh") commands.push(...commandsIn(block.code));
    return faultsOf(block, commands).map((fault) => `${block.page}:${block.line}: ${fault}`);
  });
}
