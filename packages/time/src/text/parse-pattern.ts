import { describe, describeTyped } from "@denary/core/internal";
import { HOUR } from "../units.js";
import { readField, readWithinHour, refuse } from "./clock.js";
import { HOUR_RANGES, literalSource, patternCompiler, type Token } from "./pattern.js";

function sourceOf([text, width]: Token): string {
  if (width === 0) return literalSource(text);
  return text === "a" ? "([ap])(?:\\.\\s?)?m\\.?" : text === "S" ? `(\\d{1,${width}})` : `(\\d{${width},2})`;
}

function compileReader(tokens: Token[], pattern: string): (text: string) => number {
  const letters = tokens.filter(([, width]) => width).map(([letter]) => letter);
  const fields = letters.map((letter) => (letter in HOUR_RANGES ? "H" : letter));
  if (new Set(fields).size < fields.length)
    throw new RangeError(`the pattern ${describe(pattern)} reads a field twice`);
  const expression = new RegExp(`^${tokens.map(sourceOf).join("")}$`, "i");
  // A field that the pattern lacks gets a group past the last, which is undefined.
  const [hours, minutes, seconds, fraction, amOrPm] = Array.from(
    "HmsSa",
    (field) => fields.indexOf(field) + 1 || 9,
  );
  const [first, last] = HOUR_RANGES[letters[hours - 1] ?? "H"];

  return (text) => {
    const match = expression.exec(text) ?? refuse(text, `it does not match ${describe(pattern)}`);
    const period = match[amOrPm]?.toLowerCase();
    if (last <= 12 && !period)
      throw new RangeError(`the pattern ${describe(pattern)} needs an "a" for its 12-hour clock`);
    let hour = readField(text, "hour", match[hours], first, last) % (last - first + 1);
    if (period === "p" && (last <= 12 || !match[hours])) hour += 12;
    if (period && hour < 12 !== (period === "a")) refuse(text, "its hour contradicts its am or pm");
    return hour * HOUR + readWithinHour(text, match[minutes], match[seconds], match[fraction]);
  };
}

const readerOf = /* @__PURE__ */ patternCompiler(compileReader);

/** The nanosecond of the day in a text of that pattern. */
export function parsePattern(text: string, pattern: string): number {
  if (typeof text !== "string") throw new TypeError(`parse takes a string; got ${describeTyped(text)}`);
  return readerOf(pattern)(text);
}
