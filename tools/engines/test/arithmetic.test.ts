import { resolve } from "node:path";
import { DecimalColumn } from "@denary/columns";
import { Decimal } from "@denary/decimal";
import { fixedDecimal } from "@denary/fixed-decimal";
import { integerIn, sample } from "@denary/harness";
import { parquetWriteFile } from "hyparquet-writer";
import { expect, it } from "vitest";
import { tableUnder, useEngines } from "./page.js";

const { sql } = await useEngines();
const at = (scale) => fixedDecimal({ scale, bits: 256 });

// Many are multiples of 0.005 or 0.5, which are ties, and some divisors are powers of two, which make ties.
const ROWS = 2000;
const drawn = sample(integerIn({ min: -99_999n, max: 99_999n }), 2 * ROWS);
const as = drawn.slice(0, ROWS).map((units, row) => units * [1n, 50n, 5000n][row % 3]);
const bs = drawn.slice(ROWS).map((units, row) => (row % 4 ? units || 1n : 2n ** BigInt(row % 29)));
const [a, b] = [as, bs].map((units) =>
  DecimalColumn.from(
    at(4),
    units.map((each) => at(4).fromUnits(each)),
  ),
);

const DECIMAL = { type: "INT64", converted_type: "DECIMAL", precision: 18, scale: 4 };
const path = resolve("operands.parquet");
parquetWriteFile({
  filename: path,
  schema: [
    { name: "root", num_children: 3 },
    ...[
      { name: "n", type: "INT32" },
      { name: "a", ...DECIMAL },
      { name: "b", ...DECIMAL },
    ].map((each) => ({ ...each, repetition_type: "REQUIRED" })),
  ],
  columnData: [
    { name: "n", data: as.map((_, row) => row) },
    { name: "a", data: as },
    { name: "b", data: bs },
  ],
});
const TABLES = { Spark: `parquet.\`${path}\``, ClickHouse: `file('${path}')`, DuckDB: `'${path}'` };

it.each(tableUnder("Rounding, casts and division").slice(1))(
  "%s: %s is %s",
  async (name, expression, claim) => {
    if (claim === "a double") {
      const typeOf = name === "ClickHouse" ? "toTypeName" : "typeof";
      const [[type]] = await sql[name](`SELECT ${typeOf}(${expression}) FROM ${TABLES[name]} LIMIT 1`);
      return expect(type).toMatch(/^(DOUBLE|Float64)$/);
    }
    const isMean = expression.startsWith("avg");
    // A mean is one value, so it is taken of many sets of rows: of 32, which makes ties.
    const rest = isMean ? "GROUP BY n DIV 32 ORDER BY min(n)" : "ORDER BY n";
    const theirs = (await sql[name](`SELECT ${expression} FROM ${TABLES[name]} ${rest}`)).map(([text]) =>
      Decimal.from(text).key(),
    );
    const ours = (code) => {
      const run = new Function("a", "b", "at", `return ${code}`);
      const values = isMean
        ? theirs.map((_, set) => run(a.slice(32 * set, 32 * set + 32), b, at))
        : [...run(a, b, at)];
      return values.map((value) => value.key());
    };
    expect(theirs.length).toBe(isMean ? Math.ceil(ROWS / 32) : ROWS);
    expect(ours(claim)).toEqual(theirs);
    // The rows must tell the mode from the others.
    for (const mode of ["halfEven", "halfExpand", "halfCeil", "trunc", "floor"]) {
      const other = claim.replace(/"(half\w+|trunc)"/, `"${mode}"`);
      if (other !== claim) expect(ours(other), mode).not.toEqual(theirs);
    }
  },
);

const decimal = (text, precision, scale) => `CAST('${text}' AS DECIMAL(${precision}, ${scale}))`;
const valueIn = async (name, expression) => (await sql[name](`SELECT ${expression}`))[0][0];
const square = (operand) => `${operand} * ${operand}`;

it("Spark cuts a product at precision 38, and not at 18", async () => {
  const product = (precision) =>
    valueIn("Spark", `${decimal("1.2345", precision, 4)} * ${decimal("1.0001", precision, 4)}`);
  expect([await product(38), await product(18)]).toEqual(["1.234623", "1.23462345"]);
});

it("ClickHouse alone lets a wide product and a narrowing cast overflow", async () => {
  const [product, cast] = [
    square(decimal(10n ** 30n, 38, 0)),
    `CAST(${decimal("123456.5", 9, 1)} AS DECIMAL(4, 1))`,
  ];
  expect(await valueIn("ClickHouse", product)).toBe(`${BigInt.asIntN(128, 10n ** 60n)}`);
  expect(await valueIn("ClickHouse", cast)).toBe("123456.5");
  for (const name of ["Spark", "DuckDB"]) {
    for (const each of [product, cast]) await expect(valueIn(name, each)).rejects.toThrow(/out.of.range/i);
  }
});

it.each(["ClickHouse", "DuckDB"])(
  "%s throws for a product beyond 64 bits, unless an operand is wider",
  async (name) => {
    const large = decimal("1000000", 18, 4);
    await expect(valueIn(name, square(large))).rejects.toThrow(/overflow/i);
    expect(await valueIn(name, `${decimal("1000000", 38, 4)} * ${large}`)).toBe("1000000000000.00000000");
  },
);
