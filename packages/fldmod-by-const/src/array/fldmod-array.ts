import { OverflowError } from "@denary/core";
import { checkKeys, describe } from "@denary/core/internal";
import type { IntType } from "@denary/wide-int";
import type { ConstDivisor } from "../const-divisor.js";
import { divideInJs } from "./js-path.js";
import { divideInWasm } from "./wasm-path.js";
import { arrayKindOf, checkWords, overlap, readWord, type WordArray } from "./word-arrays.js";

/** The results of `fldmodArray`, each of the same kind and length as the dividends. */
export interface FldmodArrays<Words extends WordArray> {
  /** Rounded down. */
  quotients: Words;
  /** With the divisor's sign. */
  remainders: Words;
}

function outputFor<Words extends WordArray>(
  role: string,
  given: Words | undefined,
  dividends: Words,
  type: IntType,
): Words {
  if (given === undefined) return new (arrayKindOf(type))(dividends.length) as Words;
  checkWords(role, given, type);
  if (given.length !== dividends.length) {
    throw new RangeError(
      `fldmodArray: ${role} has length ${given.length}, but dividends has ${dividends.length}`,
    );
  }
  // In place is safe, since each word is read before its results are written. A shifted view is not.
  if (overlap(given, dividends) && given.byteOffset !== dividends.byteOffset) {
    throw new RangeError(
      `fldmodArray: ${role} partly overlaps dividends; pass the same array or a separate one`,
    );
  }
  return given;
}

/** Finds MIN / -1, the only quotient that can overflow, before any output is written. */
function refuseMinimum(dividends: WordArray, type: IntType): void {
  const rows = dividends.byteLength / (type.bits / 8);
  for (let row = 0; row < rows; row++) {
    if (readWord(dividends, row, type) !== type.MIN) continue;
    const message = `fldmodArray: ${type.MIN} / -1 in row ${row} exceeds the largest ${type.name}, ${type.MAX}`;
    throw Object.assign(new OverflowError(message), { row });
  }
}

/**
 * The floored quotient and remainder of every word, written to the arrays in `out` or to new ones.
 * `MIN / -1` throws an `OverflowError` that has its `row`. After any error the outputs are unchanged.
 */
export function fldmodArray<Words extends WordArray>(
  plan: ConstDivisor,
  dividends: Words,
  out: Partial<FldmodArrays<Words>> = {},
): FldmodArrays<Words> {
  if (typeof plan?.divisor !== "bigint" || !plan.magic) {
    throw new TypeError(`fldmodArray takes a plan from constDivisor(type, divisor), not ${describe(plan)}`);
  }
  if (typeof out !== "object" || out === null || Symbol.iterator in out) {
    throw new TypeError("fldmodArray takes its output arrays as { quotients, remainders }");
  }
  checkKeys(out, ["quotients", "remainders"]);
  // A getter could shrink an array, so all are read before any is measured.
  const { type } = plan;
  const { quotients: givenQuotients, remainders: givenRemainders } = out;
  checkWords("dividends", dividends, type);
  const quotients = outputFor("quotients", givenQuotients, dividends, type);
  const remainders = outputFor("remainders", givenRemainders, dividends, type);
  if (overlap(quotients, remainders))
    throw new RangeError("fldmodArray: quotients and remainders must not overlap");
  if (plan.divisor === -1n) refuseMinimum(dividends, type);
  if (!divideInWasm(plan, dividends, quotients, remainders))
    divideInJs(plan, dividends, quotients, remainders);
  return { quotients, remainders };
}
