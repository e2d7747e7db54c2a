import { Context, Decimal, withContext } from "@denary/decimal";
import { withContextAsync } from "@denary/decimal/async";
import { toPackedBcd } from "@denary/decimal/bcd";
import { expect, it } from "vitest";

const { from } = Decimal;
const call = (target: object, name: string, ...args: unknown[]): string =>
  String(Reflect.apply(Reflect.get(target, name), target, args));

it.each([
  [-7, "floor", "-4"],
  [-7, { rounding: "ceil" }, "-3"],
  [7, "halfEven", "4"],
  [5, "halfEven", "2"],
  [-7, { places: 1, rounding: "floor" }, "-4.0"],
  [-21, { places: -1, rounding: "floor" }, "-20"],
  [-7, { precision: 5, rounding: "floor" }, "-3"],
  [-7, new Context({ rounding: "floor" }), "-3"],
  [-7, {}, "-3"],
] as const)("%d divInt 2 with %j is %s", (dividend, options, quotient) => {
  expect(`${from(dividend).divInt(2, options)}`).toBe(quotient);
});

it("an exact divInt refuses a remainder, and rem keeps to the truncated quotient", () => {
  expect(() => from(7).divInt(2, "exact")).toThrow(/leaves a remainder/);
  expect(`${from(-7).rem(2, "floor")}`).toBe("-1");
});

it("writes an integer in any radix", () => {
  expect([from(255).toString(16), from("1.50").toString(10)]).toEqual(["ff", "1.50"]);
  expect(() => from("1.5").toString(2)).toThrow(/integer/);
});

it("passes over a surplus argument, and the other keys beside a rounding", () => {
  const x = from("2.5");
  const shared = { precision: 10, rounding: "halfExpand", label: "VAT" };
  expect([call(x, "round", 0, shared), call(x, "div", 3, shared)]).toEqual(["3", "0.8333333333"]);
  expect(call(x, "floor", 0, "floor")).toBe("2");
  expect(call(Decimal, "from", "2.5", "ceil")).toBe("2.5");
  expect(call(x, "round", 0, { places: 0, rounding: "ceil" })).toBe("3");
  expect(call(x, "roundSignificant", 1, { precision: 1, rounding: "ceil" })).toBe("3");
  expect(["1", "2"].map(from).join()).toBe("1,2");
});

it.each<[string, (x: Decimal, context: Context) => unknown, string]>([
  ["round", (x, context) => x.round(2, context), "1.01"],
  ["roundSignificant", (x, context) => x.roundSignificant(3, context), "1.01"],
  ["toFixed", (x, context) => x.toFixed(2, context), "1.01"],
  ["toBigInt", (x, context) => x.toBigInt(context), "2"],
  ["toPackedBcd", (x, context) => toPackedBcd(x, { scale: 2, rounding: context as never }).bytes, "16,28"],
])("%s takes a Context's mode, flags and traps", (_, round, result) => {
  const context = new Context({ precision: 1, rounding: "ceil" });
  round(from(1), context);
  expect(context.flags.size).toBe(0);
  expect(String(round(from("1.005"), context))).toBe(result);
  expect(context.flags.has("inexact")).toBe(true);
  expect(() => round(from("1.005"), context.with({ traps: ["inexact"] }))).toThrow(
    expect.objectContaining({ name: "InexactError", condition: "inexact" }),
  );
});

it("keeps a generator's steps in the scope, and its consumer outside", async () => {
  const context = new Context({ precision: 3 });
  function* thirds(): Generator<string> {
    yield `${from(1).div(3)}`;
    yield `${from(2).div(3)}`;
  }
  async function* laterThirds(): AsyncGenerator<string> {
    await null;
    yield* thirds();
  }
  const seen: string[] = [];
  for (const third of withContext(context, thirds)) seen.push(`${third} ${from(1234).add(1)}`);
  for await (const third of await withContextAsync(context, laterThirds))
    seen.push(`${third} ${from(1234).add(1)}`);
  expect(seen).toEqual(["0.333 1235", "0.667 1235", "0.333 1235", "0.667 1235"]);
  expect([...(await withContextAsync(context, () => thirds()))]).toEqual(["0.333", "0.667"]);
  expect(() => withContext(context, laterThirds)).toThrow(/withContextAsync/);
});

it("refuses operators and BSON, but not valueOf", () => {
  const x = from(1);
  expect(x.valueOf()).toBe(x);
  expect(() => x < from(2)).toThrow(TypeError);
  expect(() => call(x, "toBSON")).toThrow(/toBson\(value\)/);
});

it("a Context copied field by field works", () => {
  const copy: Context = Object.assign(Object.create(Context.prototype), new Context({ precision: 3 }));
  expect(`${copy.div(2, 3)}`).toBe("0.667");
});

it("names the class of an argument of the wrong type", () => {
  expect(() => new Context().parse(from(1) as never)).toThrow(/a string; got an instance of/);
});
