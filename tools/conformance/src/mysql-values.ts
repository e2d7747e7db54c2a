// Seeded values for MySQL's columns, with text that is written without the packages under test.
import { integerIn, sample, unitsText } from "@denary/harness";

/** The most places that a DECIMAL has on each server. */
export const MAX_SCALE = { MySQL: 30, MariaDB: 38 };

/** Units that fill a DECIMAL of a precision: zero, the smallest step, both ends, and random ones. */
export function decimalUnits(precision: number, count: number): bigint[] {
  const max = 10n ** BigInt(precision) - 1n;
  return [0n, 1n, -1n, max, -max, ...sample(integerIn({ min: -max, max }), count)];
}

/** Texts that fill a TIME(fsp), each with both signs. MySQL ends at 838:59:59, and MariaDB allows that a fraction. */
export function timeTexts(fsp: number, count: number, kind: "MySQL" | "MariaDB"): string[] {
  const second = 10n ** BigInt(fsp);
  const max = 839n * 3600n * second - (kind === "MySQL" ? second : 1n);
  const edges = [1n, second, second + 1n, 60n * second - 1n, 86_400n * second, max];
  const texts = [...edges, ...sample(integerIn({ min: 1n, max }), count)].map((ticks) => {
    const seconds = ticks / second;
    const fields = [seconds / 3600n, (seconds / 60n) % 60n, seconds % 60n];
    const clock = fields.map((field) => String(field).padStart(2, "0")).join(":");
    return clock + unitsText(ticks % second, fsp).slice(1);
  });
  return ["00:00:00", ...texts, ...texts.map((text) => `-${text}`)];
}
