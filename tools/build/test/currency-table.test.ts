import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { data as iso } from "currency-codes";
import { expect, it, onTestFinished } from "vitest";
import { unpackCodes } from "../../../packages/money/src/packed-codes.js";
import * as table from "../../../packages/money/src/table.js";

const SCRIPT = fileURLToPath(new URL("../src/currency-table.ts", import.meta.url));
const SOURCE = readFileSync(new URL("../../../packages/money/src/table.ts", import.meta.url), "utf8");
const cldr = createRequire(import.meta.url)("cldr-core/supplemental/currencyData.json").supplemental
  .currencyData;

const CODES_BY_SCALE = table.CODES_BY_SCALE.map(unpackCodes);
const CODES_WITHOUT_SCALE = unpackCodes(table.CODES_WITHOUT_SCALE);
const CASH_STEPS = Object.fromEntries(
  table.CASH_STEPS.flatMap(([step, codes]) => unpackCodes(codes).map((code) => [code, step])),
);
const CODES = [...CODES_BY_SCALE, CODES_WITHOUT_SCALE].flat();
const scaleOf = (code: string) => CODES_BY_SCALE.findIndex((codes) => codes.includes(code));

function regenerate(source: string): { source: string; said: string } {
  const folder = mkdtempSync(join(tmpdir(), "denary-currencies-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, "table.mts");
  writeFileSync(file, source);
  const said = execFileSync(process.execPath, ["--import", "tsx", SCRIPT, file], { encoding: "utf8" });
  return { source: readFileSync(file, "utf8"), said };
}

it("has each ISO code once, with its minor units", () => {
  expect(new Set(CODES).size).toBe(CODES.length);
  expect(iso.length).toBeGreaterThan(170);
  for (const { code, digits } of iso) {
    expect([code, CODES_WITHOUT_SCALE.includes(code) ? 0 : scaleOf(code)]).toEqual([code, digits]);
  }
  expect(CODES_WITHOUT_SCALE).toEqual(expect.arrayContaining(["XAU", "XDR", "XXX"]));
});

it("has each code that CLDR saw in use since 1999, but Monaco's franc", () => {
  const uses = Object.values<Record<string, { _to?: string }>[]>(cldr.region).flat().flatMap(Object.entries);
  const missing = uses.filter(([code, { _to }]) => !(_to < "1999") && !CODES.includes(code));
  expect(missing.map(([code]) => code)).toEqual(["MCF"]);
});

it("gives a withdrawn code the minor units that it had in ISO 4217", () => {
  expect(["DEM", "HRK", "ZWD", "SLL", "ITL", "BEF", "GRD"].map(scaleOf)).toEqual([2, 2, 2, 2, 0, 0, 0]);
});

it("has CLDR's cash steps, where they are more than the minor unit", () => {
  expect(CASH_STEPS).toMatchObject({ CHF: "0.05", DKK: "0.50", SEK: "1", HUF: "5", IQD: "1" });
  for (const code of CODES.filter((code) => scaleOf(code) >= 0)) {
    const { _digits, _cashDigits = _digits, _cashRounding = 1 } = cldr.fractions[code] ?? {};
    const units = Number(_cashRounding) * 10 ** (scaleOf(code) - Number(_cashDigits ?? scaleOf(code)));
    const expected = Math.max(Number(_cashRounding) === 0 ? 10 ** (scaleOf(code) - _cashDigits) : units, 1);
    const step = code in CASH_STEPS ? Number(`${CASH_STEPS[code]}e${scaleOf(code)}`) : undefined;
    expect([code, step]).toEqual([code, expected === 1 ? undefined : expected]);
  }
});

it("is what the script writes", () => {
  expect(regenerate(SOURCE).source).toBe(SOURCE);
});

it("keeps its codes and scales when the data changes, and the script says so", () => {
  const older = SOURCE.replace(/(E[a-z]*?)ur(?=F)/, "$1").replace('"ClfUyw"', '"ClfEurQqqUyw"');
  const { source, said } = regenerate(older.replace("Uahsd", "Uah"));
  expect(source).toContain('"ClfEurQqqUyw"');
  expect(source).toContain("Uahsd");
  expect(said).toContain("Kept EUR at scale 4; the data says 2.");
  expect(said).toContain("Kept QQQ, which the data no longer has.");
  expect(said).toContain("Added USD.");
});
