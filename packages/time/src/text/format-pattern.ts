import { POWERS_OF_TEN } from "@denary/core/internal";
import { SECOND } from "../units.js";
import { digit } from "./clock.js";
import { HOUR_RANGES, patternCompiler, type Token } from "./pattern.js";

/** Appends the character codes of one token. */
type Writer = (codes: number[], seconds: number, fraction: number) => unknown;

function writerOf([text, width]: Token): Writer {
  if (width === 0) {
    return (codes) => {
      for (let at = 0; at < text.length; at++) codes.push(text.charCodeAt(at));
    };
  }
  if (text === "a") return (codes, seconds) => codes.push((seconds < 43200 ? "A" : "P").charCodeAt(0), 77);
  if (text === "S") {
    return (codes, _, fraction) => {
      for (let place = 1; place <= width; place++) codes.push(digit(fraction, POWERS_OF_TEN[9 - place]));
    };
  }
  const [first, last] = HOUR_RANGES[text] ?? [0, 59];
  const length = text === "s" ? 1 : text === "m" ? 60 : 3600;
  return (codes, seconds) => {
    const value = ((seconds / length) | 0) % (last - first + 1) || first * last;
    if (width > 1 || value > 9) codes.push(digit(value, 10));
    codes.push(digit(value, 1));
  };
}

const writersOf = /* @__PURE__ */ patternCompiler((tokens) => tokens.map(writerOf));

/** A clock by a pattern. It is made as one flat string, which costs less than joining its fields. */
export function formatPattern(nanosecondOfDay: number, pattern: string): string {
  const seconds = (nanosecondOfDay / SECOND) | 0;
  const fraction = (nanosecondOfDay - seconds * SECOND) | 0;
  const codes: number[] = [];
  for (const write of writersOf(pattern)) write(codes, seconds, fraction);
  return String.fromCharCode(...codes);
}
