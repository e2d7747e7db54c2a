import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";

// Nothing is inferred through an index that waits for T, but generic code sees through it less well than through
// the compiler's own. So that one stays in use wherever it exists: where it does not, it reads as `any`.
// The aliases are private to their file, so that a user's declarations never have to import them.
const DEFINITION = `/** @ts-ignore: TypeScript has it from 5.4. */
type BuiltInNoInfer<T> = globalThis.NoInfer<T>;
type NoInfer<T> = [unknown] extends [BuiltInNoInfer<0>] ? [T][T extends unknown ? 0 : never] : BuiltInNoInfer<T>;
export {};
`;

/** Defines `NoInfer` in each declaration file of a folder that uses it: TypeScript has it only from 5.4. */
export function defineNoInfer(folder: string): void {
  for (const file of readdirSync(folder, { recursive: true, encoding: "utf8" })) {
    if (!file.endsWith(".d.ts")) continue;
    const declarations = readFileSync(join(folder, file), "utf8");
    if (declarations.includes("NoInfer<")) writeFileSync(join(folder, file), declarations + DEFINITION);
  }
}
