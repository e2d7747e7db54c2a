import type { DecimalInput, Rounding } from "@denary/core";
import { readOperand, readUnits, ruleOf, unlessCallback } from "@denary/core/internal";
import { checkCode, checkScale, isoScale, storedMinorScale } from "../codes.js";
import type { CodeOf, Currency, CurrencyInput } from "../currency.js";
import { countOf, type MinorUnitOptions, minorUnit } from "../minor-units.js";
import type { MoneyJson } from "../stored.js";
import { close, open, roundedUnits, type Scaled } from "./held.js";

/** The code and the scale of a currency. Nothing else of one can be kept in plain money. */
export function targetOf(currency: CurrencyInput): Scaled {
  const { code = currency, scale } = Object(currency) as Partial<Currency>;
  const checked = checkCode(code);
  return { code: checked, scale: checkScale(checked, scale ?? isoScale(checked)) };
}

/** An amount in a currency. Throws an `InexactError` for more places than that has, unless a rounding mode is given. */
export function money<const Input extends CurrencyInput>(
  amount: DecimalInput,
  currency: Input,
  rounding?: Rounding,
): MoneyJson<CodeOf<Input>> {
  const target = targetOf(currency);
  const { coefficient, exponent } = readOperand(amount);
  return close(target, roundedUnits(target, "money", coefficient, exponent, ruleOf(rounding, "exact")));
}

/** The money of a whole count of minor units: 1999 is 19.99 EUR. */
export function fromMinorUnits<const Input extends CurrencyInput>(
  units: bigint | number | string,
  currency: Input,
  options?: MinorUnitOptions,
): MoneyJson<CodeOf<Input>> {
  const target = targetOf(currency);
  const { minorScale = target.scale } = currency as Partial<Currency>;
  const [scale, rounding] = minorUnit(options, target.code, minorScale);
  const rule = ruleOf(rounding, "exact");
  return close(target, roundedUnits(target, "fromMinorUnits", readUnits(units), -scale, rule));
}

/** The count of minor units: 1999n for 19.99 EUR, and for 19.9900 EUR. It is exact unless a rounding is given. */
export function toMinorUnits(value: MoneyJson, options?: MinorUnitOptions): bigint {
  const { code, scale, units } = open(value);
  const unit = minorUnit(unlessCallback(options, arguments[2]), code, storedMinorScale(code, scale));
  return countOf(units, -scale, unit, `${value.amount} ${code}`);
}
