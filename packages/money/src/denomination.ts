import { type FixedDecimalType, fixedDecimal } from "@denary/fixed-decimal";
import { storedMinorScale } from "./codes.js";
import { type Currency, type CurrencyInput, currencyWith } from "./currency.js";

/** A currency and the type of its amounts. */
export interface Denomination {
  readonly currency: Currency;
  readonly type: FixedDecimalType;
}

/** Only codes of the table are in here. */
const byCode = /* @__PURE__ */ new Map<string, Denomination>();
const byCurrency = /* @__PURE__ */ new WeakMap<Currency, Denomination>();

function withType(currency: Currency): Denomination {
  const { code, scale, rounding } = currency;
  // 512 bits hold any balance of a 256-bit ledger at any scale, and still bound what a stranger's text can cost.
  if (!byCurrency.has(currency))
    byCurrency.set(currency, { currency, type: fixedDecimal({ scale, bits: 512, name: code, rounding }) });
  return byCurrency.get(currency)!;
}

export function denominationOf(input: CurrencyInput): Denomination {
  if (typeof input === "object" && input !== null)
    return byCurrency.get(input) ?? withType(currencyWith(input.code, input));
  return byCode.get(input) ?? byCode.set(input, withType(currencyWith(input, {}))).get(input)!;
}

/** The denomination that keeps every place of a stored amount, and at least those of its minor unit. */
export function storedDenomination(code: string, places: number): Denomination {
  const minorScale = storedMinorScale(code, places);
  return withType(currencyWith(code, { scale: Math.max(minorScale ?? 0, places), minorScale }));
}
