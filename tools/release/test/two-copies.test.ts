// Two projects, in which no two packages share a file: not even their copies of core.
import { writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { packagesIn } from "@denary/build/packages";
import { claimsOf, examplesIn, ROOT, recordingModule, runRecordings, serverOf } from "@denary/docs";
import { describe, expect, it } from "vitest";
import { typeErrorsIn } from "../src/compilers.js";
import { scratchFolder } from "../src/scratch.js";
import { projectOfSeparateCopies } from "../src/separate-copies.js";

const scratch = scratchFolder();

function loadCopy(name: string) {
  const require = createRequire(join(projectOfSeparateCopies(join(scratch, name)), "main.js"));
  const entries = [
    ...packagesIn(ROOT).map(({ shortName }) => shortName),
    ...["decimal/async", "decimal/math", "fldmod-by-const/array", "sql/postgres"],
  ];
  const copy = Object.assign({}, ...entries.map((entry) => require(`@denary/${entry}`)));
  return {
    ...copy,
    Price: copy.fixedDecimal({ scale: 2 }),
    Wei: copy.fixedDecimal({ scale: 18, bits: 256 }),
    USD: copy.fixedDecimal({ scale: 2, name: "USD" }),
    EUR: copy.fixedDecimal({ scale: 2, name: "EUR" }),
    ieeeMath: require("@denary/ieee-decimal/math"),
  };
}

const ours = loadCopy("ours");
const theirs = loadCopy("theirs");

/** A result's text, or an error's name and message. */
function outcomeOf(compute: () => unknown): string {
  try {
    return String(compute());
  } catch (error) {
    return String(error);
  }
}

it("has really separate copies", () => {
  expect(ours.Decimal).not.toBe(theirs.Decimal);
  expect(ours.Price).not.toBe(theirs.Price);
  expect(ours.ParseError).not.toBe(theirs.ParseError);
});

it("does what each README shows", async () => {
  const examples = packagesIn(ROOT)
    .flatMap(({ shortName }) => examplesIn(`packages/${shortName}/README.md`))
    .filter((block) => !serverOf(block));
  const files = examples.map((_, index) => join(scratch, "ours", `example-${index}.mjs`));
  for (const [index, block] of examples.entries()) writeFileSync(files[index], recordingModule(block));
  expect(await runRecordings(files, scratch)).toEqual(examples.map(claimsOf));
});

describe("a decimal value", () => {
  const TYPES = ["Price", "Wei", "USD", "EUR", "Decimal", "Decimal32", "Decimal128", "Decimal96"];
  const TEXTS = ["0", "-0.00", "1.50", "-7", "12345678901234567.89", "1e90", "-Infinity", "NaN", "sNaN7"];
  const METHODS = ["add", "sub", "mul", "div", "rem", "cmp", "eq", "lt"];

  it.each(TYPES)("acts on a %s as that copy's own does", (name) => {
    const Type = ours[name];
    const x = Type.from("2.50");
    const uses = (y: unknown) =>
      [
        ...METHODS.map((method) => () => x[method](y)),
        () => Type.from(y),
        () => Type.from(y, "floor"),
        () => Type.sum([x, y]),
        () => Type.max(x, y),
        () => Type.is?.(y),
        () => ours.toSortedDecimals([x, y]),
        () => ours.sqlParams([y]),
        () => ours.encodeNumeric(y),
      ].map(outcomeOf);
    for (const other of TYPES) {
      for (const text of TEXTS.filter((text) => ours[other].tryFrom(text))) {
        expect(uses(theirs[other].from(text)), `${other} ${text}`).toEqual(uses(ours[other].from(text)));
      }
    }
    expect(String(x.add(theirs.Decimal.from("1.25")).toFixed(2))).toBe("3.75");
    expect(x.key()).toBe(theirs.Decimal.from("2.5").key());
  });

  it("keeps its format in the other copy's functions", () => {
    expect(String(ours.ieeeMath.sin(theirs.Decimal32.from(1)))).toBe("0.8414710");
    expect(String(ours.sin(theirs.Decimal.from(1), { precision: 5 }))).toBe("0.84147");
  });

  it("keeps the rules of its fixed type", () => {
    expect(ours.Price.is(theirs.Price.ZERO)).toBe(true);
    expect(() => ours.USD.from(1).add(theirs.EUR.from(1))).toThrow("cannot be added");
    expect(() => ours.Price.from(1).mul(theirs.Wei.from(1))).toThrow("name the rounding");
    expect(ours.promote(theirs.Price, ours.Wei)).toBe(ours.Wei);
  });
});

describe("money", () => {
  it("is taken as that copy's own", () => {
    const [price, tip] = [ours.Money.from("19.99 EUR"), theirs.Money.from("0.01 EUR")];
    expect(ours.Money).not.toBe(theirs.Money);
    expect(ours.Money.is(tip)).toBe(true);
    expect(ours.Money.from(tip)).toStrictEqual(ours.Money.from("0.01 EUR"));
    const results = [
      price.add(tip),
      ours.Money.sum([tip, price]),
      ours.Money.max(price, tip),
      price.allocate([tip, tip]),
    ];
    expect(results.join()).toBe("20.00 EUR,20.00 EUR,19.99 EUR,10.00 EUR,9.99 EUR");
    expect(ours.Money.cmp(tip, price)).toBe(-1);
    expect(() => price.add(theirs.Money.from("1 USD"))).toThrow("cannot be mixed");
  });

  it("converts by the other copy's rates", () => {
    const rate = ours.exchangeRate("USD", "EUR", "1/1.12").cross(theirs.exchangeRate("EUR", "JPY", "163.27"));
    expect(ours.ExchangeRate.from(theirs.ExchangeRate.from(rate))).toStrictEqual(rate);
    expect(`${theirs.Money.from("112 USD").convert(rate)}`).toBe("16327 JPY");
  });

  it("takes the other copy's currencies, and reads the codes that it defined", () => {
    const Ether = theirs.currency("ETH", { scale: 18, rounding: "floor" });
    expect(ours.Money.from(2, Ether).div(3).toMinorUnits()).toBe(666_666_666_666_666_666n);
    expect(ours.Money.from(`${theirs.Money.from(1, Ether)}`).toMinorUnits()).toBe(10n ** 18n);
  });
});

describe("an error", () => {
  it("has its name, whichever copy of core made it", () => {
    expect(outcomeOf(() => ours.Decimal96.from(1).div(theirs.Price.ZERO))).toMatch(/^DivisionByZeroError/);
    expect(outcomeOf(() => ours.Decimal64.from("one"))).toMatch(/^ParseError/);
    expect(outcomeOf(() => ours.Price.from(theirs.Decimal.from("NaN")))).toMatch(/^InvalidOperationError/);
    expect(ours.Price.tryFrom(theirs.Decimal.from("NaN"))).toBeUndefined();
    expect(ours.Decimal96.checked.mul(theirs.Decimal96.MAX, 2)).toBeUndefined();
  });
});

describe("a context", () => {
  const third = () => String(ours.Decimal.from(1).div(3));

  it("rounds, flags and traps as an argument", () => {
    const context = new theirs.Context({ precision: 3 });
    expect(String(ours.Decimal.from(1).div(3, context))).toBe("0.333");
    expect(context.flags.has("inexact")).toBe(true);
    const trapping = theirs.Decimal32.context({ traps: ["inexact"] });
    expect(outcomeOf(() => ours.Decimal32.from(1).div(3, trapping))).toMatch(/^InexactError/);
  });

  it("holds for the other copy's values in withContext, and the inner scope wins", () => {
    const [outer, inner] = [3, 5].map((precision) => new theirs.Context({ precision }));
    const inScopes = () => [third(), ours.withContext(inner, third), String(ours.Decimal.from(1234).add(1))];
    expect(theirs.withContext(outer, inScopes)).toEqual(["0.333", "0.33333", "1240"]);
    expect(outer.flags.has("inexact")).toBe(true);
    expect(third()).toHaveLength(36);
  });

  it("holds across await, and the inner scope wins", async () => {
    const [outer, inner] = [3, 5].map((precision) => new ours.Context({ precision }));
    const later = () => Promise.resolve().then(third);
    const inScopes = async () => [await later(), await ours.withContextAsync(inner, later), third()];
    expect(await theirs.withContextAsync(outer, inScopes)).toEqual(["0.333", "0.33333", "0.333"]);
    expect(third()).toHaveLength(36);
  });
});

describe("a column", () => {
  it("takes the other copy's types, values and columns", () => {
    const column = ours.DecimalColumn.from(theirs.Price, [ours.Decimal.from("2.55"), null, "3.39"]);
    const counts = theirs.DecimalColumn.from(ours.fixedDecimal({ scale: 0 }), [6, 1, 2]);
    expect(column.mul(counts).toStrings()).toEqual(["15.30", null, "6.78"]);
    expect(String(column.dot(counts))).toBe("22.08");
    expect(column.at(0)).toStrictEqual(theirs.Price.from("2.55"));
    const out = theirs.DecimalColumn.zeros(theirs.Price, 3);
    expect(column.add(ours.Price.EPSILON, { out })).toBe(out);
    expect(out.toStrings()).toEqual(["2.56", null, "3.40"]);
  });

  it("leaves `out` alone on a failure, after the other copy has written to an input", () => {
    const ones = Array(50_000).fill(1);
    const [input, out] = [ones, ones].map((rows) => ours.DecimalColumn.from(ours.Price, rows));
    input.add(1, { out });
    theirs.DecimalColumn.from(theirs.Price, [...ones.slice(1), theirs.Price.MAX]).abs({ out: input });
    expect(outcomeOf(() => input.add(5, { out }))).toMatch(/^OverflowError/);
    expect(String(out.sum())).toBe("100000.00");
  });
});

it("takes the other copy's times and durations", () => {
  const [time, step] = [theirs.Time.from("09:30:00.000001"), theirs.Duration.from("15m")];
  expect(ours.Time.from(time)).toStrictEqual(ours.Time.from("09:30:00.000001"));
  expect(String(ours.Time.of(10).since(time))).toBe("PT29M59.999999S");
  expect(String(ours.Time.of(23, 50).add(step))).toBe("00:05:00");
  expect(String(ours.Duration.from("1h").sub(step))).toBe("PT45M");
  expect(() => ours.Time.of(10).add(time)).toThrow(TypeError);
  expect(ours.sqlParams([time, step])).toEqual(theirs.sqlParams([time, step]));
  expect(String(ours.decodeTime(ours.encodeTime(time)))).toBe("09:30:00.000001");
  const times = ours.TimeColumn.from([time]);
  expect(times.bucket(step).toStrings()).toEqual(["09:30:00"]);
  expect([...times.asOf(theirs.TimeColumn.from(["09:00", "09:30", "10:00"]))]).toEqual([1]);
});

it("takes the other copy's integer types and divisors", () => {
  expect(ours.constDivisor(theirs.Int64, 100n).fldmod(-250n)).toEqual([-3n, 50n]);
  const { quotients } = ours.fldmodArray(
    theirs.constDivisor(ours.Int64, 100n),
    BigInt64Array.of(-250n, 199n),
  );
  expect([...quotients]).toEqual([-3n, 1n]);
});

it("compiles where one version's value stands for another's", async () => {
  const types = {
    decimal: ["Decimal", "Context"],
    decimal96: ["Decimal96"],
    "ieee-decimal": ["IeeeDecimal<64>", "IeeeType<64>"],
    "fixed-decimal": ["FixedDecimal<2>", "FixedDecimalType<2>"],
    money: ['Money<"EUR">', "Currency", 'ExchangeRate<"EUR", "JPY">'],
    time: ["Time", "Duration"],
    columns: ["TimeColumn"],
    "wide-int": ["IntType"],
    "fldmod-by-const": ["ConstDivisor"],
  };
  const lines = Object.entries(types).flatMap(([name, list]) =>
    list.map((type) => {
      const foreign = `import("../theirs/node_modules/@denary/${name}/dist/index.js").${type}`;
      return `(value: ${foreign}): import("@denary/${name}").${type} => value,`;
    }),
  );
  const file = join(scratch, "ours/types.ts");
  const column = `
    import { DecimalColumn } from "@denary/columns";
    declare const other: import("../theirs/node_modules/@denary/columns/dist/index.js").DecimalColumn<2>;
    export const adopted: DecimalColumn<2> = DecimalColumn.wrap(other.type, other.bytes, { validity: other.validity });`;
  writeFileSync(file, `${column}\nexport const conversions = [\n${lines.join("\n")}\n];`);
  expect(await typeErrorsIn(join(scratch, "ours"), [file])).toEqual([]);
});
