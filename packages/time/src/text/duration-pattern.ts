// A duration by a pattern. Each letter takes what the next larger one leaves, so the largest has no bound.
import {
  addCoefficients,
  type Coefficient,
  describe,
  describeTyped,
  MAX_DIGITS,
  magnitudeOf,
  multiplyCoefficients,
  narrow,
  negate,
  POWERS_OF_TEN,
  tooManyDigits,
  widen,
} from "@denary/core/internal";
import { DAY, HOUR, MINUTE, SECOND } from "../units.js";
import { readField, refuse } from "./clock.js";
import { type Letters, LONGEST_PATTERN, literalSource, patternCompiler, type Token } from "./pattern.js";

const LETTERS: Letters = [/^([dHhmsS])\1{0,8}$/, "d, H, m, s and S up to 9 times"];
const LENGTHS: Record<string, number | undefined> = { d: DAY, H: HOUR, h: HOUR, m: MINUTE, s: SECOND };

/** A run of one letter. It counts `length` nanoseconds, fewer than `limit` times. */
interface Field {
  letter: string;
  width: number;
  length: number;
  limit: number;
}

const isField = (part: string | Field): part is Field => typeof part !== "string";
const isFraction = ({ letter, limit }: Field): boolean => letter === "S" && limit < Number.POSITIVE_INFINITY;

function compile(tokens: Token[], pattern: string) {
  const reject = (reason: string): never => {
    throw new RangeError(`the pattern ${describe(pattern)} ${reason}`);
  };
  const parts = tokens.map(([letter, width]): string | Field =>
    width ? { letter, width, length: LENGTHS[letter] ?? POWERS_OF_TEN[9 - width], limit: 0 } : letter,
  );
  const fields = parts.filter(isField);
  if (fields.length === 0) reject("has no field");
  let above = Number.POSITIVE_INFINITY;
  for (const field of [...fields].sort((a, b) => b.length - a.length)) {
    field.limit = above / field.length;
    if (field.limit === 1 || above < SECOND) reject("has a field twice");
    if (isFraction(field) && above > SECOND) reject('needs an "s" for its fraction');
    above = field.length;
  }
  // What the text looks like: "v" for digits that vary in number, "S" for a fraction, and a space for no digit.
  const shape = parts
    .map((part) => {
      if (!isField(part)) return part.replace(/\D/g, " ");
      return isFraction(part) ? "S" : part.limit > POWERS_OF_TEN[part.width] ? "v" : "0";
    })
    .join("");
  if (/v\S*v/.test(shape)) reject("could not be read back: pad its fields, or put text between them");
  const mayShorten = !/v\S*S|S\S*v/.test(shape);
  const sources = parts.map((part) => {
    if (!isField(part)) return literalSource(part);
    const { width, limit } = part;
    const most = limit < Number.POSITIVE_INFINITY ? Math.max(width, `${limit - 1}`.length) : "";
    return `${part === fields[0] ? "([-+]?)" : ""}(\\d{${mayShorten && isFraction(part) ? 1 : width},${most}})`;
  });
  return { parts, fields, smallest: above, expression: new RegExp(`^${sources.join("")}$`, "i") };
}

const planOf = /* @__PURE__ */ patternCompiler(compile, LETTERS);

function countOf(magnitude: Coefficient, { length, limit }: Field): Coefficient {
  // A safe quotient's floor is exact, and the remainder by Infinity is the whole count.
  if (typeof magnitude === "number") return Math.floor(magnitude / length) % limit;
  const count = magnitude / widen(length);
  return limit < Number.POSITIVE_INFINITY ? count % widen(limit) : count;
}

/** The text of a length, cut toward zero. A minus goes before the first field, unless all of them are zero. */
export function formatDuration(nanoseconds: Coefficient, pattern: string): string {
  const { parts, fields, smallest } = planOf(pattern);
  const magnitude = magnitudeOf(nanoseconds);
  let text = "";
  for (const part of parts) {
    if (part === fields[0] && nanoseconds <= -smallest) text += "-";
    text += isField(part) ? `${countOf(magnitude, part)}`.padStart(part.width, "0") : part;
  }
  return text;
}

/** The nanoseconds in a text of that pattern. */
export function parseDurationPattern(text: string, pattern: string): Coefficient {
  if (typeof text !== "string") throw new TypeError(`parse takes a string; got ${describeTyped(text)}`);
  if (text.length > MAX_DIGITS + 2 * LONGEST_PATTERN) throw tooManyDigits(describe(text));
  const { fields, expression } = planOf(pattern);
  const match = expression.exec(text) ?? refuse(text, `it does not match ${describe(pattern)}`);
  let total: Coefficient = 0;
  fields.forEach((field, index) => {
    const digits = match[index + 2].padEnd(field.width, "0");
    const count =
      digits.length > 15 ? narrow(BigInt(digits)) : readField(text, field.letter, digits, 0, field.limit - 1);
    total = addCoefficients(total, multiplyCoefficients(count, field.length));
  });
  return match[1] === "-" ? negate(total) : total;
}
