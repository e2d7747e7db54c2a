import { type DecimalInput, InvalidOperationError, type Rounding } from "@denary/core";
import {
  attempt,
  checkKeys,
  describeTyped,
  isqrt,
  MAX_DIGITS,
  type RoundingRule,
  ruleOf,
  scaledQuotient,
  scanDecimal,
  unlessCallback,
} from "@denary/core/internal";
import { arithmetic } from "./arithmetic.js";
import { bitOperations } from "./bits.js";
import { byteOperations } from "./bytes.js";
import { operandReader } from "./operands.js";
import { orderOperations } from "./order.js";
import { CHECKED, SATURATING, THROWING, WRAPPING } from "./policies.js";
import { quickWrapping } from "./quick-wrapping.js";
import { rangeOf } from "./range.js";
import type { IntRange, IntType, IntTypeOptions } from "./types.js";

const MAX_BITS = 1024;
const typesByName = /* @__PURE__ */ new Map<string, IntType>();

/** Whether the input is text that is sure to be refused, which is found with no error built. */
function isNoInteger(input: unknown, mode: RoundingRule): boolean {
  if (typeof input !== "string") return false;
  const scanned = scanDecimal(input);
  if (!scanned) return !/0[box]/i.test(input);
  const { coefficient, exponent } = scanned;
  return (
    exponent < 0 &&
    mode === "exact" &&
    Number.isNaN(scaledQuotient(coefficient, 1, exponent, mode, MAX_DIGITS))
  );
}

function createType(range: IntRange): IntType {
  const { name, bits, signed, MIN, MAX } = range;
  const operand = operandReader(range);
  const checked = arithmetic(range, operand, CHECKED);
  return Object.freeze({
    ...range,
    ...arithmetic(range, operand, THROWING),
    ...bitOperations(range, operand),
    ...byteOperations(range, operand),
    ...orderOperations(range, operand),
    wrapping: Object.freeze({ ...arithmetic(range, operand, WRAPPING), ...quickWrapping(range, operand) }),
    saturating: Object.freeze(arithmetic(range, operand, SATURATING)),
    checked: Object.freeze(checked),
    is(value: unknown): boolean {
      return typeof value === "bigint" && value >= MIN && value <= MAX;
    },
    tryFrom(value: DecimalInput, rounding?: Rounding): bigint | undefined {
      // An unknown mode is the program's mistake, not the data's, so it still throws.
      const mode = ruleOf(unlessCallback(rounding, arguments[2]), "exact", 0);
      return attempt(() => (isNoInteger(value, mode) ? undefined : checked.from(value, mode)));
    },
    isqrt(x: DecimalInput): bigint {
      const value = operand(x, "isqrt");
      if (value < 0n)
        throw new InvalidOperationError(`${name}.isqrt(${value}): a negative value has no root`);
      return isqrt(value);
    },
    wider(): IntType {
      return intType({ bits: bits * 2, signed });
    },
    narrower(): IntType {
      return intType({ bits: bits / 2, signed });
    },
  });
}

/** The integer type of any whole number of bytes up to 1024 bits. The same options give the same object. */
export function intType(options: IntTypeOptions): IntType {
  if (typeof options?.bits !== "number") {
    throw new TypeError("intType takes options such as { bits: 96, signed: false }, where bits is a number");
  }
  checkKeys(options, ["bits", "signed"]);
  const { bits, signed = true } = options;
  if (typeof signed !== "boolean")
    throw new TypeError(`signed must be true or false, not ${describeTyped(signed)}`);
  if (!(bits >= 8 && bits <= MAX_BITS && bits % 8 === 0)) {
    throw new RangeError(
      `No integer type has ${bits} bits: a width is a multiple of 8, from 8 to ${MAX_BITS}`,
    );
  }
  const range = rangeOf(bits, signed);
  const type = typesByName.get(range.name) ?? createType(range);
  typesByName.set(range.name, type);
  return type;
}
