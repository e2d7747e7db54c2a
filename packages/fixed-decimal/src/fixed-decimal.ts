import { ROUNDING_MODES, type RoundingMode } from "@denary/core";
import { checkInteger, checkKeys, checkOption, describeTyped, MAX_DIGITS } from "@denary/core/internal";
import { type FixedBits, WIDTHS } from "./layout.js";
import type { FixedDecimalType } from "./type.js";
import { typeWithIdentity } from "./value.js";

/** The options of `fixedDecimal`. */
export interface FixedDecimalOptions<
  Scale extends number = number,
  Name extends string | undefined = string | undefined,
> {
  /** The number of decimal places. */
  scale: Scale;
  /** The width of the units: 64 unless told. */
  bits?: FixedBits | undefined;
  /** Whether values may be negative: true unless told. */
  signed?: boolean | undefined;
  /** Makes a type of its own, whose values cannot be added to or compared with those of another name. */
  name?: Name;
  /** How arithmetic and printing round where a call names no mode: `"halfEven"` unless told. Conversions stay exact. */
  rounding?: RoundingMode | undefined;
}

/** The type with these options. The same options give the same object. */
export function fixedDecimal<const Scale extends number, const Name extends string | undefined = undefined>(
  options: FixedDecimalOptions<Scale, Name>,
): FixedDecimalType<Scale, NoInfer<Name>> {
  checkKeys(options, ["scale", "bits", "signed", "name", "rounding"]);
  const { scale, bits = 64, signed = true, name, rounding = "halfEven" } = options;
  if (name !== undefined && (typeof name !== "string" || name === "")) {
    throw new TypeError(`name must be a string that is not empty; got ${describeTyped(name)}`);
  }
  return typeWithIdentity({
    scale: checkInteger("scale", scale, 0, MAX_DIGITS),
    bits: checkOption("bits", bits, WIDTHS),
    signed: checkOption("signed", signed, [true, false]),
    name,
    rounding: checkOption("rounding", rounding, ROUNDING_MODES),
  }) as FixedDecimalType<Scale, Name>;
}
