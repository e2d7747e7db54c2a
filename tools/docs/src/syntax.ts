import { dirname, join } from "node:path";
import { parseSync, Visitor } from "rolldown/utils";
import { type Block, ROOT } from "./pages.js";

/** The line of the page on which a character of a block stands. */
export function lineOf(block: Block, offset: number): number {
  return block.line + block.code.slice(0, offset).split("\n").length;
}

/** A block's comments, its expression statements, and the names of the modules that it imports. */
export function syntaxOf(block: Block) {
  const { program, comments, errors } = parseSync("example.mts", block.code);
  if (errors.length > 0) throw new SyntaxError(`${block.page}:${block.line}: ${errors[0].message}`);
  const statements: { start: number; end: number }[] = [];
  const imports: string[] = [];
  new Visitor({
    ExpressionStatement: (node) => void statements.push(node),
    ImportDeclaration: ({ source }) => void imports.push(source.value),
    ImportExpression({ source }) {
      if (source.type === "Literal") imports.push(String(source.value));
    },
  }).visit(program);
  return { comments, statements, imports };
}

/** Whether a block imports a module whose name matches. */
export function imports(block: Block, name: RegExp): boolean {
  return syntaxOf(block).imports.some((source) => name.test(source));
}

/**
 * Makes relative imports absolute. They start at the page, or at the `file=path` on the block's fence.
 * `./generated/` stays, since Prisma's client is generated beside the example.
 */
export function withAbsoluteImports(block: Block, code: string): string {
  const file = block.meta.match(/\bfile=(\S+)/)?.[1] ?? "example.ts";
  const folder = dirname(join(ROOT, dirname(block.page), file));
  return code.replace(/(?<=from )"(\.\.?\/(?!generated\/)[^"]+)"/g, (_, path) =>
    JSON.stringify(join(folder, path)),
  );
}
