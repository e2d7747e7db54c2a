import { foreignText } from "./interop/foreign.js";

const LONGEST = 80;

/** An operand as an error message shows it: text in quotes, and anything long cut short. */
export function describe(value: unknown): string {
  const text = fullText(value);
  return text.length > LONGEST ? `${text.slice(0, 40)}…${text.slice(-20)}` : text;
}

/** As `describe`, for an argument whose type may be its fault: `18n` and a Decimal of 18 must not read as 18. */
export function describeTyped(value: unknown): string {
  const text = describe(value);
  if (typeof value === "bigint") return `the bigint ${text}`;
  return typeof value === "object" && value !== null && !Array.isArray(value) ? describeClass(value) : text;
}

function describeClass(value: object): string {
  const name: unknown =
    (value as { [Symbol.toStringTag]?: unknown })[Symbol.toStringTag] ?? value.constructor?.name;
  return typeof name === "string" && name !== "" && name !== "Object"
    ? `an instance of ${name}`
    : "an object";
}

function fullText(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value);
  if (typeof value === "function") return "a function";
  // Printing a bigint is slower than linear, and an error should be prompt.
  if (typeof value === "bigint" && BigInt.asIntN(4096, value) !== value) return "a very long integer";
  if (typeof value !== "object" || value === null) return String(value);
  if (Array.isArray(value)) return "an array";
  const text = typeof value.toString === "function" ? (foreignText(value) ?? String(value)) : undefined;
  if (text !== undefined && !text.startsWith("[object ")) return text;
  return "coefficient" in value && "exponent" in value
    ? `${fullText(value.coefficient)}e${fullText(value.exponent)}`
    : describeClass(value);
}
