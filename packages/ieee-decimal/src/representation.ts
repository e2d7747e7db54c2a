import type { DecimalInput } from "@denary/core";
import { isSpecial, type Ordering } from "@denary/core/internal";
import type { DecimalClass } from "@denary/decimal";
import {
  classify,
  type Form,
  InterchangeDecimal,
  sameQuantum,
  toForm,
  totalOrder,
  withSign,
} from "@denary/decimal/internal";
import { type Sigexp, toSigexp } from "./conversion.js";
import { type ByteOptions, type Encoding, toBits, toBytes } from "./encoding/codec.js";
import { formatOf, type Width } from "./format.js";

/** All that only reads how an IEEE value is represented: its class, its cohort and its encoding. */
export abstract class Representation<Bits extends Width> extends InterchangeDecimal {
  /** The width of the value's format. */
  declare readonly bits: Bits;
  /** @internal */
  declare form: Form;

  /** @internal */
  protected get typeName(): string {
    return formatOf(this.bits).name;
  }

  /** Whether the value is ±Infinity. */
  isInfinite(): boolean {
    return isSpecial(this.form) && this.form.nan === undefined;
  }

  /** Whether the value is a NaN, quiet or signalling. */
  isNaN(): boolean {
    return this.form.nan !== undefined;
  }

  /** Whether the value is a signalling NaN. */
  isSignaling(): boolean {
    return this.form.nan?.signaling === true;
  }

  /** Whether the value is finite, and at least `MIN_NORMAL` in magnitude. */
  isNormal(): boolean {
    return this.classify().endsWith("Normal");
  }

  /** Whether the value is below `MIN_NORMAL` in magnitude, and not zero. */
  isSubnormal(): boolean {
    return this.classify().endsWith("Subnormal");
  }

  /** Which of the standard's ten classes the value is in, such as `"+Normal"`. */
  classify(): DecimalClass {
    return classify(formatOf(this.bits).nearest, this.form);
  }

  /** -1, 0 or 1 in the standard's total order, which tells apart 1.0 and 1.00, the zeros and the NaNs. */
  compareTotal(other: DecimalInput): Ordering {
    return totalOrder(this.form, toForm(other)) as Ordering;
  }

  /** As `compareTotal`, ignoring the signs. */
  compareTotalMag(other: DecimalInput): Ordering {
    return totalOrder(withSign(this.form, false), withSign(toForm(other), false)) as Ordering;
  }

  /** Whether the exponents are equal, or both values are infinite, or both are NaN. */
  sameQuantum(other: DecimalInput): boolean {
    return sameQuantum(this.form, toForm(other));
  }

  /** The sign, significand and exponent, which `fromSigexp` reads back. Throws for NaN and Infinity. */
  sigexp(): Sigexp {
    return toSigexp(this.form);
  }

  /** The canonical encoding as an unsigned integer, in `"bid"` unless told. */
  toBits(encoding?: Encoding): bigint {
    return toBits(formatOf(this.bits).interchange, this.form, encoding);
  }

  /** The canonical encoding as bytes, in BID and little-endian unless told. */
  toBytes(options?: ByteOptions): Uint8Array {
    return toBytes(formatOf(this.bits).interchange, this.form, options);
  }
}
