import { describe } from "../describe.js";
import { type Coefficient, widen } from "../integer/coefficient.js";
import { nearestDouble } from "../interop/double.js";
import type { DecimalParts } from "../interop/input.js";
import { toPrimitive } from "../interop/primitive.js";
import { toInteger } from "../interop/read.js";
import { sqlLiteral } from "../interop/sql-literal.js";
import type { LocaleOptions } from "../locale/format.js";
import { localeText } from "../locale/format.js";
import type { Locales } from "../locale/locales.js";
import type { Rounding, RoundingMode } from "../rounding/modes.js";
import { radixText } from "../text/in-radix.js";
import { fixedText, keyText, plainText } from "../text/print.js";
import { exponentialText, precisionText } from "../text/significant.js";
import { checkFinite, isSpecial } from "./plain-form.js";

/** The ways out of a value of any decimal type: to text, to numbers, and into other libraries. */
export abstract class PrintableDecimal {
  /** @internal With `exponent`, the value's plain form. A type has each as a field or as a getter. */
  abstract readonly units: Coefficient;
  /** @internal */
  abstract readonly exponent: number;
  /** @internal For messages. Each type has its own `[INSPECT]`, since that key keeps a class in every bundle. */
  protected abstract readonly typeName: string;

  /** @internal How this value rounds where a call names no mode. */
  protected get defaultRounding(): RoundingMode {
    return "halfEven";
  }

  /** @internal The text of `toString` and `toJSON`. */
  protected abstract text(): string;

  /** Whether the value is finite and has no fraction. */
  abstract isInteger(): boolean;

  /**
   * Text with its trailing zeros. Only a value that floats more than 100 places from the point gets an
   * exponent. Another `radix` than 10 writes an integer.
   */
  toString(radix?: number): string {
    return radix === undefined || radix === 10 || isSpecial(this) ? this.text() : radixText(this, radix);
  }

  /** Text that never has an exponent. Throws a `LimitError` past 1,000,000 digits. */
  toPlainString(): string {
    return isSpecial(this) ? this.text() : plainText(this.units, this.exponent);
  }

  /** Plain text with exactly `places` decimals (its own unless told), as its type rounds unless told. */
  toFixed(places: number = Math.max(0, -this.exponent), rounding?: Rounding): string {
    return isSpecial(this)
      ? this.text()
      : fixedText(this.units, this.exponent, places, rounding, this, this.defaultRounding);
  }

  /** Text such as `1.23e+3`, with `places` decimals (all that count unless told), as its type rounds unless told. */
  toExponential(places?: number, rounding?: Rounding): string {
    return isSpecial(this) ? this.text() : exponentialText(this, places, rounding, this.defaultRounding);
  }

  /** Text with exactly this many significant digits, laid out as Number's, as its type rounds unless told. */
  toPrecision(digits?: number, rounding?: Rounding): string {
    return digits === undefined || isSpecial(this)
      ? this.text()
      : precisionText(this, digits, rounding, this.defaultRounding);
  }

  /** Text for a locale, with the options of `Intl.NumberFormat`. The defaults are its own places and its type's rounding. */
  toLocaleString(locales?: Locales, options?: LocaleOptions): string {
    return isSpecial(this)
      ? this.toNumber().toLocaleString(locales as string, options)
      : localeText(this.units, this.exponent, locales, options, this.defaultRounding);
  }

  /** The nearest double. */
  toNumber(): number {
    const { units } = this;
    return nearestDouble(units, units === 0 ? 0 : this.exponent);
  }

  /** The integer. Throws an `InexactError` for a fraction, unless a rounding mode is given. */
  toBigInt(rounding?: Rounding): bigint {
    return toInteger(checkFinite(this, "toBigInt"), rounding);
  }

  /** The exact value, which every Denary type reads. Throws for NaN and Infinity. */
  toParts(): DecimalParts {
    return { coefficient: widen(checkFinite(this, "toParts").units), exponent: this.exponent };
  }

  /** A key for Map and Set, the same for equal values of any decimal type. */
  key(): string {
    return isSpecial(this) ? `${this.units}` : keyText(this.units, this.exponent);
  }

  /** The same text as `toString`, which `from` reads back. */
  toJSON(): string {
    return this.text();
  }

  /** The text that pg binds for this value, which it would otherwise send as quoted JSON. */
  toPostgres(): string {
    return this.text();
  }

  /** The exact literal that mysql2's `query` writes for this value. Throws unless it is finite and within 65 digits. */
  toSqlString(): string {
    return sqlLiteral(this);
  }

  /** @internal bson would otherwise store this value's fields, wrapped to 64 bits. */
  toBSON(): never {
    throw new TypeError(
      `${describe(this)} has no BSON form of its own; store toBson(value) from @denary/ieee-decimal/bson`,
    );
  }

  /** @internal Refuses `a + b` and `a < b`, which would quietly do something else. */
  [Symbol.toPrimitive](hint: string): string {
    return toPrimitive(this, hint);
  }
}
