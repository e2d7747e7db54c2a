import { type DecimalInput, ROUNDING_MODES, type RoundingMode } from "@denary/core";
import { checkKeys, checkOption, plainText, readStep, rescale } from "@denary/core/internal";
import { checkCode, checkScale, defineScale, isoScale } from "./codes.js";
import { unpackCodes } from "./packed-codes.js";
import { CASH_STEPS } from "./table.js";

/** A currency, with the places and the rounding of its amounts. */
export interface Currency<Code extends string = string> {
  /** In upper case, such as `"EUR"`. */
  readonly code: Code;
  /** The number of decimal places. */
  readonly scale: number;
  /** How arithmetic rounds unless told. */
  readonly rounding: RoundingMode;
  /** The smallest amount that cash can pay, such as `"0.05"`. */
  readonly cashStep: string;
  /**
   * The places of the minor unit, where only a stored amount's text gave the `scale`: 2 for `19.9900 EUR`. It is null
   * if none is known, and absent if the minor unit is the last place of `scale`.
   */
  readonly minorScale?: number | null;
}

/** A code in any letter case, or what `currency` returns. */
export type CurrencyInput = string | Currency;

/** The code that a `CurrencyInput` stands for, as far as the compiler knows it. */
export type CodeOf<Input extends CurrencyInput> =
  Input extends Currency<infer Code> ? Code : string extends Input ? string : Uppercase<Input & string>;

/** The options of `currency`. */
export interface CurrencyOptions {
  /** The number of decimal places, up to 100: ISO 4217's unless told. */
  readonly scale?: number | undefined;
  /** How arithmetic rounds unless told: half-even unless given. */
  readonly rounding?: RoundingMode | undefined;
  /** What `roundToCash` rounds to a multiple of: Unicode CLDR's step unless told. It must fit the scale. */
  readonly cashStep?: DecimalInput | undefined;
}

const cashSteps = /* @__PURE__ */ new Map(
  /* @__PURE__ */ CASH_STEPS.flatMap(([step, codes]) =>
    unpackCodes(codes).map((code) => [code, step] as const),
  ),
);

/** A currency is kept so that it is one object. This many are far more than a program has, and bound a stranger's. */
const MAX_KEPT = 4096;
const currencies = /* @__PURE__ */ new Map<string, Currency>();

/** The one currency with a code, and with these settings or else its usual ones. */
export function currencyWith(given: unknown, settings: Partial<Currency>): Currency {
  const code = checkCode(given);
  const usual = isoScale(code);
  const scale = checkScale(code, settings.scale ?? usual);
  const { rounding = "halfEven", minorScale = scale } = settings;
  checkOption("rounding", rounding, ROUNDING_MODES);
  const cashStep = settings.cashStep ?? cashSteps.get(code) ?? plainText(1, -(usual ?? minorScale ?? scale));
  const key = `${code} ${scale} ${rounding} ${minorScale} ${cashStep}`;
  if (currencies.size === MAX_KEPT) currencies.clear();
  const made = { code, scale, rounding, cashStep, ...(minorScale !== scale && { minorScale }) };
  return currencies.get(key) ?? currencies.set(key, Object.freeze(made)).get(key)!;
}

/**
 * A currency of ISO 4217, perhaps with another scale, rounding or cash step, or one of your own, which needs its scale.
 * It is usable wherever a code is. The same arguments give the same object.
 */
export function currency<const Code extends string>(
  code: Code,
  options: CurrencyOptions = {},
): Currency<CodeOf<Code>> {
  checkKeys(options, ["scale", "rounding", "cashStep"]);
  const { scale, rounding, cashStep } = options;
  const step = cashStep === undefined ? undefined : readStep("cashStep", cashStep);
  const made = currencyWith(code, {
    scale,
    rounding,
    cashStep: step && plainText(step.units, step.exponent),
  } as Currency);
  if (step) rescale(step.units, step.exponent, made.scale, "exact", cashStep, "as a cashStep must");
  defineScale(made.code, made.scale);
  return made as Currency<CodeOf<Code>>;
}
