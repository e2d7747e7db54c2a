import type { RoundingMode } from "@denary/core";
import { MAX_DIGITS, POWERS_OF_TEN, pow10 } from "@denary/core/internal";
import { describeCall } from "../text/describe-call.js";
import { CONDITIONS, type Condition, INEXACT, trapError } from "./conditions.js";

/** The largest exponent, and the negated smallest, where no Context is in force. */
export const EXPONENT_LIMIT = 1e15;

/** The largest precision, `emax` and `-emin` of a Context. */
export const SETTING_LIMIT = 999_999_999;

/** How results are rounded, and what is reported. */
export interface Settings {
  /** Significant digits, or Infinity. */
  readonly precision: number;
  /** Where given, every result has exactly this many places, and the precision is Infinity. */
  readonly places?: number | undefined;
  readonly rounding: RoundingMode;
  readonly emin: number;
  readonly emax: number;
  /** The exponent of the last digit of the smallest value, where it does not follow from `emin`. */
  readonly etiny?: number | undefined;
  readonly clamp: boolean;
  readonly traps: readonly Condition[];
  readonly flags?: ReadonlySet<Condition> | undefined;
  /** Whether a result may be -0. */
  readonly signedZero: boolean;
  /** Whether functions keep the specification's habits: half-even always, and `pow(4, 0.5)` inexact. */
  readonly bySpecification: boolean;
}

/** Results of up to this many digits can skip the counting of their digits. */
const QUICK_DIGITS = 128;

/** Settings with all that follows from them, and the conditions that the running operation has raised. */
export class Environment {
  declare readonly settings: Settings;
  declare readonly precision: number;
  declare readonly places: number | undefined;
  /** Never `"exact"`, which is truncation with a trap on `inexact`. */
  declare readonly mode: RoundingMode;
  declare readonly emin: number;
  declare readonly emax: number;
  /** The exponent of the smallest subnormal. */
  declare readonly etiny: number;
  /** The largest exponent that a result may keep. */
  declare readonly etop: number;
  declare readonly traps: number;
  /** A coefficient inside these bounds, with an exponent from `quickLow` to `quickHigh`, is a result as it is. */
  declare readonly quickNumber: number;
  declare readonly quickAbove: bigint;
  declare readonly quickBelow: bigint;
  declare readonly quickLow: number;
  declare readonly quickHigh: number;
  raised = 0;

  constructor(settings: Settings) {
    const { precision, places, rounding, emin, emax } = settings;
    const quickDigits = Math.min(precision, QUICK_DIGITS);
    this.settings = settings;
    this.precision = precision;
    this.places = places;
    this.mode = rounding === "exact" ? "trunc" : rounding;
    this.emin = emin;
    this.emax = emax;
    this.etiny = settings.etiny ?? emin - (Number.isFinite(precision) ? precision - 1 : MAX_DIGITS);
    this.etop = settings.clamp ? emax - precision + 1 : emax;
    this.traps = settings.traps.reduce(
      (mask, condition) => mask | (1 << CONDITIONS.indexOf(condition)),
      rounding === "exact" ? INEXACT : 0,
    );
    this.quickNumber = precision < 16 ? POWERS_OF_TEN[precision] : 2 ** 53;
    this.quickBelow = pow10(quickDigits);
    this.quickAbove = -this.quickBelow;
    this.quickLow = places === undefined ? emin : 0 - places;
    this.quickHigh = Math.min(this.etop, emax - quickDigits + 1, places === undefined ? emax : 0 - places);
  }

  /** An environment that differs in these settings. */
  with(changes: Partial<Settings>): Environment {
    return new Environment({ ...this.settings, ...changes });
  }

  /** The exponent of the last digit kept in a result whose leading digit counts 10^adjusted. */
  lowestExponent(adjusted: number): number {
    return this.places === undefined ? Math.max(adjusted - this.precision + 1, this.etiny) : 0 - this.places;
  }

  /** Whether that exponent and all the digits above it lie in the normal range. */
  isNormal(exponent: number, digits: number): boolean {
    return exponent >= this.emin && exponent <= this.etop && exponent + digits <= this.emax;
  }

  /** Adds a mask of conditions to the flags, and throws if one is trapped. */
  report(raised: number, operation: string, a: unknown, b: unknown, c: unknown): void {
    const flags = this.settings.flags as Set<Condition> | undefined;
    for (let rest = flags === undefined ? 0 : raised; rest !== 0; rest &= rest - 1) {
      const condition = CONDITIONS[31 - Math.clz32(rest & -rest)];
      // V8 inlines `has`, and not `add`.
      if (!flags!.has(condition)) flags!.add(condition);
    }
    if ((raised & this.traps) !== 0) {
      const digits = this.places === undefined ? `${this.precision} digits` : `${this.places} decimal places`;
      throw trapError(describeCall(operation, a, b, c), raised & this.traps, raised, { ...this, digits });
    }
  }
}
