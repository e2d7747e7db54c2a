import { fileURLToPath } from "node:url";

// No such file exists: its place only decides where the packages are looked up.
const ENTRY = fileURLToPath(new URL("size-entry.js", import.meta.url));

/** What a browser downloads for some imports. */
export interface BrowserBundle {
  /** Minified, with all that the imports need from other packages. */
  code: string;
  exports: string[];
  /** Its top-level functions, by their names before minifying. */
  functions: string[];
}

/** Bundles the named exports of one built package, and those of any `others`. */
export async function browserBundle(
  from: string,
  names: readonly string[],
  others: Record<string, readonly string[]> = {},
): Promise<BrowserBundle> {
  const source = Object.entries({ ...others, [from]: names }).map(
    ([specifier, list]) => `export { ${list} } from "${specifier}";`,
  );
  const { build } = await import("rolldown");
  const { output } = await build({
    input: ENTRY,
    platform: "browser",
    write: false,
    plugins: [
      {
        name: "entry",
        resolveId: (id) => (id === ENTRY ? id : null),
        load: (id) => (id === ENTRY ? source.join("\n") : null),
      },
    ],
    output: { format: "esm", minify: true, comments: false, codeSplitting: false },
  });
  const [{ code, imports, exports, modules }] = output;
  // A package that is not built stays an import, and would weigh nothing.
  if (imports.length > 0) throw new Error(`the bundle leaves out ${imports.join(", ")}`);
  const functions = Object.values(modules).flatMap((module) => functionsIn(module.code ?? ""));
  return { code, exports, functions };
}

/** The names of the functions that a source text declares at its top level. */
export function functionsIn(source: string): string[] {
  return [...source.matchAll(/^(?:export )?function (\w+)/gm)].map(([, name]) => name);
}
