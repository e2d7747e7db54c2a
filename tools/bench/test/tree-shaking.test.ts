import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import * as math from "@denary/decimal/math";
import { describe, expect, test } from "vitest";
import { browserBundle, functionsIn } from "../src/browser-bundle.js";

const TYPES = { decimal: "Decimal", "ieee-decimal": "Decimal64", decimal96: "Decimal96" };
const FAMILIES = { sin: "circular", cbrt: "elementary", erf: "special" };

const declarations = ["core", ...Object.keys(TYPES)].flatMap((name) => {
  const folder = fileURLToPath(new URL(`../../../packages/${name}/src`, import.meta.url));
  const files = readdirSync(folder, { recursive: true }).filter((file) => file.endsWith(".ts"));
  return files.flatMap((file) =>
    functionsIn(readFileSync(join(folder, file), "utf8")).map((declared) => ({ declared, file })),
  );
});

/** What the methods `sqrt`, `exp`, `ln`, `log10` and `pow` need, so that every bundle has it. */
const OF_METHODS = /(correct-rounding|fixed-point|integer-root|natural-\w+|power|square-root)\.ts$/;

/** The bundle's functions that only source files under `folder` declare. */
function takenFrom(folder, bundle) {
  return bundle.functions.filter((name) => {
    const homes = declarations.filter(({ declared }) => declared === name);
    return homes.length > 0 && homes.every(({ file }) => file.startsWith(folder) && !OF_METHODS.test(file));
  });
}

describe.each(Object.entries(TYPES))("@denary/%s", (name, type) => {
  test("the type comes without any mathematical function", async () => {
    expect(takenFrom("math", await browserBundle(`@denary/${name}`, [type]))).toEqual([]);
  });

  test.each(Object.entries(FAMILIES))("%s comes without the rest", async (wanted, family) => {
    const bundle = await browserBundle(`@denary/${name}/math`, [wanted]);
    const isTaken = (folder) => takenFrom(join("math", folder), bundle).length > 0;
    expect(Object.values(FAMILIES).filter(isTaken)).toEqual([family]);
    // Each public function keeps its name as a string, for its errors. "e" also marks an exponent.
    const isNamed = (each) => each !== "e" && new RegExp(`["'\`]${each}["'\`]`).test(bundle.code);
    expect(Object.keys(math).filter(isNamed)).toEqual([wanted]);
  });
});
