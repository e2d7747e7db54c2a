import { InexactError, type Rounding, type RoundingMode } from "@denary/core";
import { checkInteger, isRoundingContext, isSpecial, roundingOf } from "@denary/core/internal";
import type { Condition, Context, DecimalOptions } from "@denary/decimal";
import {
  type Computation,
  contextEnvironment,
  type Digits,
  describeCall,
  digitsOf,
  type Environment,
  EXACT,
  type Form,
  INEXACT,
  OVERFLOW,
  variantOf,
} from "@denary/decimal/internal";
import { INTERCHANGE_32, INTERCHANGE_64, INTERCHANGE_128, type Interchange } from "./encoding/interchange.js";
import { reported, reportedOutcome } from "./reported.js";

/** The number of bits in a format's encoding. */
export type Width = 32 | 64 | 128;

/** The last argument of an operation: a mode, `{ rounding }`, or a Context, for its mode, flags and traps. */
export type IeeeOptions = Rounding | Context;

/** Where a result is rounded to places, before the format takes it. */
const UNBOUNDED = /* @__PURE__ */ EXACT.with({ traps: [], signedZero: true });

/** An interchange format, with the environments in which the engine computes for it. */
export class Format {
  readonly interchange: Interchange;
  readonly name: string;
  /** What errors call the type's `from`. */
  readonly fromName: string;
  readonly limits: { precision: number; emin: number; emax: number; clamp: true };
  /** The standard's default: half-even, and nothing traps. */
  readonly nearest: Environment;
  private readonly modes = new Map<RoundingMode, Environment>();
  private readonly contexts = new WeakMap<Context, Environment>();

  constructor(interchange: Interchange) {
    const { bits, digits, emax } = interchange;
    this.interchange = interchange;
    this.name = `Decimal${bits}`;
    this.fromName = `${this.name}.from`;
    this.limits = { precision: digits, emin: 1 - emax, emax, clamp: true };
    this.nearest = this.inMode("halfEven");
  }

  /** The environment that an operation's last argument asks for. */
  environment(options: IeeeOptions | undefined): Environment {
    if (options === undefined) return this.nearest;
    if (isRoundingContext(options))
      return this.contexts.get(options as Context) ?? this.underContext(options as Context);
    return this.inMode(roundingOf(options, "halfEven"));
  }

  /** As `environment`, for a conversion, which is exact unless a mode is named. */
  conversion(options: IeeeOptions | undefined): Environment {
    return roundingOf(options, undefined) === undefined ? this.inMode("exact") : this.environment(options);
  }

  /** Runs an operation that takes no `places` or `precision`. */
  run<B = undefined>(
    name: string,
    operation: Computation<Form, NoInfer<B>>,
    options: IeeeOptions | undefined,
    a: Form,
    b?: B,
  ): Form {
    return reported(this.environment(options), name, operation, a, b);
  }

  /** Runs a conversion, which is exact unless a mode is named. */
  convert<A>(name: string, operation: Computation<NoInfer<A>>, options: IeeeOptions | undefined, a: A): Form {
    return reported(this.conversion(options), name, operation, a);
  }

  /** Runs arithmetic, rounded once to this format, or to the `places` or `precision` asked for. */
  calculate<B, C = undefined>(
    name: string,
    operation: Computation<Form, NoInfer<B>, NoInfer<C>>,
    options: DecimalOptions | undefined,
    a: Form,
    b: B,
    c?: C,
  ): Form {
    const digits = options === undefined ? undefined : digitsOf(options);
    if (digits === undefined) return reported(this.environment(options), name, operation, a, b, c);
    return this.toDigits(digits, name, operation, a, b, c);
  }

  /** Runs arithmetic, rounded once to these digits. Throws an `InexactError` if the format has no room for the places. */
  toDigits<A, B = undefined, C = undefined>(
    { precision, places, rounding }: Digits,
    name: string,
    operation: Computation<NoInfer<A>, NoInfer<B>, NoInfer<C>>,
    a: A,
    b?: B,
    c?: C,
  ): Form {
    const own = this.inMode(rounding);
    if (precision !== undefined) {
      const env = variantOf(own, Math.min(precision, own.precision), undefined, rounding);
      return reported(own, name, "roundValue", reported(env, name, operation, a, b, c));
    }
    checkInteger("places", places, -own.emax, -own.etiny);
    // The format's own result comes first, since places alone put no bound on the digits of a huge one.
    const estimate = reportedOutcome(own, own, name, operation, a, b, c);
    if (isSpecial(estimate.value) || estimate.conditions & OVERFLOW) return estimate.value;
    const rounded = reported(variantOf(UNBOUNDED, undefined, places, rounding), name, operation, a, b, c);
    const { value, conditions } = reportedOutcome(own, own, name, "roundValue", rounded);
    if (!(conditions & INEXACT) || conditions & OVERFLOW) return value;
    throw new InexactError(
      `${describeCall(name, a, b, c)} at ${places} decimal places needs more than the ${own.precision} digits of ${this.name}`,
    );
  }

  /**
   * Runs any operation of the engine, rounded once to this format, in the mode asked for. A Context's own
   * environment would round a function half-even, so here it only takes the flags and springs the traps.
   */
  apply<B>(
    name: string,
    operation: Computation<Form, NoInfer<B>>,
    x: Form,
    y: B,
    options: DecimalOptions | undefined,
  ): Form {
    const digits = digitsOf(options);
    if (digits !== undefined) return this.toDigits(digits, name, operation, x, y);
    const reporting = this.environment(options);
    return reportedOutcome(this.inMode(reporting.settings.rounding), reporting, name, operation, x, y).value;
  }

  private inMode(rounding: RoundingMode): Environment {
    let env = this.modes.get(rounding);
    if (env === undefined) {
      // Text that is no number is the caller's mistake, and "exact" refuses an overflow by its proper name.
      const traps: Condition[] =
        rounding === "exact" ? ["conversionSyntax", "overflow"] : ["conversionSyntax"];
      env = EXACT.with({ ...this.limits, etiny: -this.interchange.bias, rounding, traps, signedZero: true });
      this.modes.set(rounding, env);
    }
    return env;
  }

  /** A Context gives the mode, the traps and the flags, and the format gives the digits. */
  private underContext(context: Context): Environment {
    const env = contextEnvironment(context).with(this.limits);
    this.contexts.set(context, env);
    return env;
  }
}

const FORMAT_32 = /* @__PURE__ */ new Format(INTERCHANGE_32);
const FORMAT_64 = /* @__PURE__ */ new Format(INTERCHANGE_64);
const FORMAT_128 = /* @__PURE__ */ new Format(INTERCHANGE_128);

export function formatOf(bits: Width): Format {
  return bits === 128 ? FORMAT_128 : bits === 64 ? FORMAT_64 : FORMAT_32;
}
