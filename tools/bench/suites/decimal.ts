import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import type { Decimal } from "@denary/decimal";
import type { Decimal as DecimalJs } from "decimal.js";
import { canonicalText, decimalText } from "../src/decimal-text.js";
import { BATCH, each, pairwise } from "../src/elementwise.js";
import { external } from "../src/external.js";
import { type Magnitude, untiedOperands } from "../src/operands.js";
import { contenders, PEERS } from "../src/peers/adapters.js";
import { decimalAdapter as denary } from "../src/peers/denary.js";
import { calculating, comparing, type Job, type Operands, parsing, printing } from "../src/peers/jobs.js";
import type { Adapter, Settings } from "../src/peers/library.js";
import { draw, type Random } from "../src/random.js";
import {
  atLeast,
  type Contender,
  geometricMean,
  type Meter,
  type Row,
  type Suite,
  type Work,
} from "../src/suite.js";

interface Shape extends Magnitude {
  label: string;
}

const MONEY: Shape = { label: "money", places: 2, digits: [1, 7] };
const WIDE: Shape = { label: "34 digits", places: 17, digits: [34, 34] };

type Binary = (a: never, b: never) => unknown;

/** A contender for an operation that `Library` has no name for. */
function applying(adapter: Adapter, settings: Settings, pairs: Operands, operation: Binary): Contender {
  return async () => {
    const { parse, print } = await adapter(settings);
    const [left, right] = [0, 1].map((side) => pairs().map((pair) => parse(pair[side]) as never));
    return pairwise(left, right, operation, (value) => canonicalText(print(value)));
  };
}

// Asked once: the contenders' processes inherit the answer.
process.env.BENCH_HAS_LIBMPDEC ??= String(spawnSync("python3", ["-c", "import _decimal"]).status === 0);
const HAS_LIBMPDEC = process.env.BENCH_HAS_LIBMPDEC === "true";

/** The reference contender, where Python has its C module. */
function libmpdec(operation: string, settings: Settings, pairs: Operands): Record<string, Contender> {
  const script = fileURLToPath(new URL("../reference/libmpdec.py", import.meta.url));
  function start(): ReturnType<Contender> {
    const lines = pairs().map((pair) => pair.join(" "));
    const args = [script, operation, settings.precision, settings.places, lines.length].map(String);
    return external("python3", args, lines, operation === "cmp" ? String : canonicalText);
  }
  return HAS_LIBMPDEC ? { libmpdec: start } : {};
}

function arithmeticRows(shape: Shape): Row[] {
  const { places, digits } = shape;
  const pairs = untiedOperands(shape);
  const exact = { places, precision: 2 * digits[1] };
  // A quotient that is no tie is at least 1 / (2 × divisor) from one, so these digits decide its rounding.
  const quotient = { places, precision: digits[1] + places + 2 };
  const significant = { places, precision: 34 };
  const texts = (count: number) => (): string[] => untiedOperands(shape, count)().map(([text]) => text);

  function jobRow(name: string, operation: string, job: Job, settings = exact, unable: string[] = []): Row {
    const able = Object.entries({ denary, ...PEERS }).filter(([peer]) => !unable.includes(peer));
    return {
      name: `${shape.label}/${name}`,
      note: unable.length > 0 ? `not offered by ${unable.join(", ")}` : undefined,
      contenders: {
        ...contenders(Object.fromEntries(able), settings, job),
        ...libmpdec(operation, settings, pairs),
      },
      references: ["libmpdec"],
      targets: [atLeast(1)],
    };
  }
  const toPlaces = (multiply: string, divide: string): Row[] => [
    jobRow(multiply, "mulToPlaces", calculating("mulToPlaces", pairs)),
    jobRow(divide, "divToPlaces", calculating("divToPlaces", pairs), quotient),
  ];
  // Some peers cannot round to significant digits, so they meet these operands in rows that round to places.
  const toPrecision = (): Row[] => [
    jobRow("multiply and round", "mul", calculating("mulToPrecision", pairs), significant, ["dnum"]),
    jobRow("divide", "div", calculating("divToPrecision", pairs), significant, [
      "big.js",
      "bignumber.js",
      "dnum",
    ]),
    ...toPlaces("multiply to places", "divide to places"),
  ];
  return [
    jobRow("parse", "parse", parsing(texts(BATCH))),
    jobRow("add", "add", calculating("add", pairs)),
    jobRow("multiply", "mul", calculating("mul", pairs)),
    ...(shape === MONEY ? toPlaces("multiply and round", "divide") : toPrecision()),
    jobRow("compare", "cmp", comparing(pairs)),
    jobRow("print", "print", printing(texts(16 * BATCH))),
  ];
}

const FUNCTIONS = {
  sqrt: (x: Decimal | DecimalJs) => x.sqrt(),
  ln: (x: Decimal | DecimalJs) => x.ln(),
  exp: (x: Decimal | DecimalJs) => x.exp(),
  pow: (x: Decimal | DecimalJs, y: never) => x.pow(y),
};

/** Arguments have 34 digits, and magnitudes from 0.01 to 100. Only exponents may be negative. */
function functionRow(name: keyof typeof FUNCTIONS): Row {
  const settings = { places: 0, precision: 34 };
  const text = (random: Random): string => decimalText(random.digits(34, 34), random.integer(32, 35));
  const pairs: Operands = () =>
    draw(128, 3, (random) => [name === "exp" ? text(random) : text(random).replace("-", ""), text(random)]);
  return {
    name: `functions/${name}`,
    contenders: {
      denary: applying(denary, settings, pairs, FUNCTIONS[name]),
      "decimal.js": applying(PEERS["decimal.js"], settings, pairs, FUNCTIONS[name]),
      ...libmpdec(name, settings, pairs),
    },
    references: ["libmpdec"],
    targets: [atLeast(10, "decimal.js"), ...(HAS_LIBMPDEC ? [atLeast(1, "libmpdec")] : [])],
  };
}

/** A short list shows what a call costs before it adds anything. */
function sumRow(): Row {
  const lists = <Value>(from: (text: string) => Value): Value[][] =>
    draw(BATCH, 4, (random) =>
      [0, 1, 2].map(() => from(decimalText(random.digits(...MONEY.digits), MONEY.places))),
    );
  const show = (total: unknown): string => canonicalText(String(total));
  return {
    name: "money/sum of three",
    contenders: {
      async denary() {
        const { Decimal } = await import("@denary/decimal");
        return each(lists(Decimal.from), (terms) => Decimal.sum(terms), show);
      },
      async "bignumber.js"() {
        const { BigNumber } = await import("bignumber.js");
        return each(
          lists((text) => new BigNumber(text)),
          (terms) => BigNumber.sum(...terms),
          show,
        );
      },
    },
    targets: [atLeast(1)],
  };
}

/** Long operands and a short result. dnum parses to the places that it divides to, and sits out. */
function shortQuotientRow(): Row {
  const { dnum: _, ...peers } = PEERS;
  const job = calculating("divToPlaces", untiedOperands({ ...WIDE, places: 18 }));
  return {
    name: "34 digits/divide to 2 places",
    contenders: contenders({ denary, ...peers }, { places: 2, precision: 38 }, job),
    targets: [atLeast(1)],
  };
}

/** Once a process has used `withContextAsync`, each operation asks Node for the scope. */
function afterScopeRow(): Row {
  const adding = applying(
    denary,
    { places: 2, precision: 34 },
    untiedOperands(MONEY),
    (a: Decimal, b: Decimal) => a.add(b),
  );
  async function afterScope(): Promise<Work | Meter> {
    const [{ Context }, { withContextAsync }] = await Promise.all([
      import("@denary/decimal"),
      import("@denary/decimal/async"),
    ]);
    await withContextAsync(new Context({ precision: 5 }), () => undefined);
    return adding();
  }
  return {
    name: "money/add after an async scope",
    contenders: { denary: afterScope, "denary before any": adding },
  };
}

const SCALAR_ROWS = [MONEY, WIDE].flatMap(arithmeticRows);
const EVERYDAY = ["parse", "add", "multiply", "multiply and round"];

export default {
  rows: [
    ...SCALAR_ROWS,
    shortQuotientRow(),
    afterScopeRow(),
    sumRow(),
    functionRow("sqrt"),
    functionRow("ln"),
    functionRow("exp"),
    functionRow("pow"),
  ],
  means: [
    geometricMean(
      "money and 34 digits",
      SCALAR_ROWS.map(({ name }) => name),
      atLeast(3),
    ),
    geometricMean(
      "everyday money",
      EVERYDAY.map((job) => `${MONEY.label}/${job}`),
      atLeast(10, "decimal.js"),
    ),
  ],
} satisfies Suite;
