import { backend, DecimalColumn, groupBy, TimeColumn } from "@denary/columns";
import { fromArrow, toArrow } from "@denary/columns/arrow";
import { Context } from "@denary/decimal";
import { fixedDecimal } from "@denary/fixed-decimal";
import { expect, it } from "vitest";

const Money = fixedDecimal({ scale: 2 });
const money = DecimalColumn.from(Money, ["1.25"]);
const times = TimeColumn.from(["01:30"]);
const each = (names, args) => Object.fromEntries(names.split(" ").map((name) => [name, args]));
const SHARED = {
  ...each("min max toStrings toString", []),
  at: [0],
  take: [[0]],
  filter: [[1]],
  slice: [0, 1],
  sortIndices: [{}],
};

/** Each receiver, with a full list of arguments for each of its functions. */
const CALLS = [
  [
    DecimalColumn,
    { from: [Money, [1], {}], zeros: [Money, 1], wrap: [Money, money.bytes, {}], concat: [[money], {}] },
  ],
  [TimeColumn, { from: [[]], wrap: [times.bytes, {}], concat: [[times]] }],
  [groupBy([1]), { ...each("sum mean", [money, {}]), ...each("min max first last", [money]) }],
  [
    { backend, fromArrow, toArrow },
    { backend: [], fromArrow: [toArrow(money), {}], toArrow: [money, {}] },
  ],
  [times, { ...SHARED, bucket: ["1h"], asOf: [times] }],
  [
    money,
    {
      ...SHARED,
      ...each("add sub mul div round floor ceil trunc", [1, {}]),
      ...each("neg abs mean cumSum", [{}]),
      ...each("cmp eq lt lte gt gte dot sumBy fillNull", [money]),
      ...each("sum toFloat64", []),
      cast: [Money, {}],
    },
  ],
].flatMap(([receiver, table]) => Object.entries(table).map(([name, args]) => [name, receiver, args]));

it.each(CALLS)(
  "%s passes over an argument too many, and refuses an unknown option",
  (name, receiver, args) => {
    // Each Arrow vector has functions of its own, so two are equal only in what they hold.
    const held = (result) => (name === "toArrow" ? [result.type, result.data] : result);
    expect(held(receiver[name](...args, { places: 1 }))).toEqual(held(receiver[name](...args)));
    if (args.at(-1)?.constructor !== Object) return;
    expect(() => receiver[name](...args.slice(0, -1), { places: 1 })).toThrow(/"places"/);
  },
);

it("takes options that carry other keys beside their rounding", () => {
  expect(`${money.div(2, { rounding: "ceil", label: "half" })}`).toBe("[0.63]");
});

it("calls a predicate on thisArg, as an array does", () => {
  const limits = new Set([undefined]);
  const hasLimit = function () {
    return this === limits;
  };
  expect(money.filter(hasLimit, limits).length).toBe(1);
});

const Count = fixedDecimal({ scale: 0 });
it.each([
  ["mul", (column, rounding) => column.mul("0.5", { rounding }), "[0.63]"],
  ["div", (column, rounding) => column.div(2, { rounding }), "[0.63]"],
  ["mulDiv", (column, rounding) => column.mulDiv(2, 4, { rounding }), "[0.63]"],
  ["roundToStep", (column, rounding) => column.roundToStep("0.2", { rounding }), "[1.40]"],
  ["round", (column, rounding) => column.round(1, { rounding }), "[1.30]"],
  ["cast", (column, rounding) => column.cast(Count, { rounding }), "[2]"],
  ["mean", (column, rounding) => column.mean({ type: Count, rounding }), "2"],
  ["a group's mean", (column, rounding) => groupBy([1]).mean(column, { type: Count, rounding }), "[2]"],
  ["fromArrow", (column, rounding) => fromArrow(toArrow(column), { type: Count, rounding }), "[2]"],
])("%s follows a Context's mode, flags and traps", (_, call, expected) => {
  const context = new Context({ rounding: "ceil" });
  call(DecimalColumn.from(Money, [2]), context);
  expect(context.flags.has("inexact")).toBe(false);
  expect(String(call(money, context))).toBe(expected);
  expect(context.flags.has("inexact")).toBe(true);
  const trapping = new Context({ traps: ["inexact"] });
  expect(() => call(money, trapping)).toThrow(expect.objectContaining({ condition: "inexact" }));
});

it.each(["add", "sub"])("%s does not ask for a rounding mode, which it does not take", (name) => {
  expect(() => money[name]("0.005")).toThrow(/so round the operand first/);
  expect(() => money[name](1, { type: Count })).toThrow(/then cast with a mode/);
});

it("asks for a rounding mode only where one would help", () => {
  expect(() => money.neg({ type: Count })).toThrow(/then cast with a mode/);
  expect(() => money.floor(1, { type: Count })).toThrow(/then cast with a mode/);
  expect(() => money.cast(Count)).toThrow(/needs a rounding mode/);
});
