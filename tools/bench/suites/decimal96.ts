import { Context, Decimal } from "@denary/decimal";
import { Decimal96 } from "@denary/decimal96";
import { canonicalText, decimalText } from "../src/decimal-text.js";
import { BATCH, pairwise } from "../src/elementwise.js";
import { draw } from "../src/random.js";
import { atMost, type Row, type Suite } from "../src/suite.js";

const SHAPES = [
  { label: "money", places: 2, digits: [1, 7] },
  { label: "28 digits", places: 14, digits: [28, 28] },
] as const;

type Pair<Value> = (a: Value, b: Value) => Value;

const context = new Context({ precision: 29 });

const OPERATIONS: Record<string, [Pair<Decimal96>, Pair<Decimal>]> = {
  add: [(a, b) => a.add(b), (a, b) => a.add(b, context)],
  sub: [(a, b) => a.sub(b), (a, b) => a.sub(b, context)],
  mul: [(a, b) => a.mul(b), (a, b) => a.mul(b, context)],
  div: [(a, b) => a.div(b), (a, b) => a.div(b, context)],
  rem: [(a, b) => a.rem(b), (a, b) => a.rem(b, context)],
};

// No Context rounds as Decimal96 does: it keeps 29 digits where 96 bits hold 28, and more places below 1.
// Those operands stay in, since they cost Decimal96 most, so results are compared to 15 places and digits.
function shown(value: Decimal | Decimal96): string {
  return canonicalText(value.round(15).roundSignificant(15).toString());
}

function rowsOf({ label, places, digits: [min, max] }: (typeof SHAPES)[number]): Row[] {
  const values = <Value>(seed: number, from: (text: string) => Value): Value[] =>
    draw(BATCH, seed, (random) => from(decimalText(random.digits(min, max), places)));
  return Object.entries(OPERATIONS).map(([name, [bounded, arbitrary]]) => ({
    name: `${label} ${name}`,
    contenders: {
      denary: () => pairwise(values(1, Decimal96.from), values(2, Decimal96.from), bounded, shown),
      Decimal: () => pairwise(values(1, Decimal.from), values(2, Decimal.from), arbitrary, shown),
    },
    references: ["Decimal"],
    targets: [atMost(1.5, "Decimal")],
  }));
}

export default { rows: SHAPES.flatMap(rowsOf) } satisfies Suite;
