import type { LocaleOptions } from "@denary/core";
import { checkCode } from "./codes.js";

/** The text that `write` makes with the options of a currency's style. Those given may name no other style or currency. */
export function currencyText(
  code: string,
  options: LocaleOptions = {},
  write: (options: LocaleOptions) => string,
): string {
  const { style = "currency", currency = code } = options;
  if (style !== "currency" || checkCode(currency) !== code)
    throw new TypeError(`${code} is written only as ${code}: for another style, format its amount`);
  if (/^[A-Z]{3}$/.test(code)) return write({ ...options, style, currency: code });
  // Intl takes only codes of three letters. XXX, which is ISO's code for no currency, stands in for any other.
  return write({ ...options, style, currency: "XXX", currencyDisplay: "code" }).replace("XXX", code);
}
