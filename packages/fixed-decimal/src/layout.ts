import type { RoundingMode } from "@denary/core";
import { type Coefficient, exceedsMaxDigits, MAX_DIGITS, narrow } from "@denary/core/internal";

export const WIDTHS = [8, 16, 32, 64, 128, 256, 512, "unbounded"] as const;

/** The width of a type's units. */
export type FixedBits = (typeof WIDTHS)[number];

/** What identifies a type. Values of another copy of this package are recognised by it too. */
export interface TypeIdentity {
  readonly scale: number;
  readonly bits: FixedBits;
  readonly signed: boolean;
  readonly name: string | undefined;
  /** Absent from a type of an older copy. Read it with `roundingOfType`. */
  readonly rounding?: RoundingMode | undefined;
}

/** How a type rounds unless told. One from a copy of the package that has no such option rounds half-even. */
export function roundingOfType(type: TypeIdentity): RoundingMode {
  return type.rounding ?? "halfEven";
}

/** The data that all values of a type share. */
export interface Layout extends TypeIdentity {
  readonly rounding: RoundingMode;
  /** The rounding, or `undefined` if it is to the nearest. Estimates decide no tie, so they treat all those modes alike. */
  readonly directedRounding: RoundingMode | undefined;
  /** The range of the units. An unbounded side is infinite. */
  readonly min: Coefficient;
  readonly max: Coefficient;
  /** The part of that range that a number holds. */
  readonly safeMin: number;
  readonly safeMax: number;
  /** The size of the range in units of 10^18. A value whose upper two limbs are below it cannot overflow. */
  readonly highLimit: number;
  /** The double nearest to one unit, or NaN where that is too small to estimate with. */
  readonly step: number;
  /** A result with more digits than this need not be computed. */
  readonly maxDigits: number;
}

type Limits = Omit<Layout, keyof TypeIdentity>;

function limitsOf(type: TypeIdentity, everyDigit: boolean): Limits {
  const { scale, bits, signed } = type;
  const rounding = roundingOfType(type);
  const top = bits === "unbounded" ? undefined : 1n << BigInt(signed ? bits - 1 : bits);
  const max = top ? narrow(top - 1n) : Number.POSITIVE_INFINITY;
  const min = signed ? (top ? narrow(-top) : -max) : 0;
  return {
    directedRounding: rounding.startsWith("half") ? undefined : rounding,
    min,
    max,
    safeMin: Math.max(Number(min), Number.MIN_SAFE_INTEGER),
    safeMax: Math.min(Number(max), Number.MAX_SAFE_INTEGER),
    highLimit: top ? Number(top / 10n ** 18n) : Number.POSITIVE_INFINITY,
    step: scale < 99 ? Number(`1e-${scale}`) : Number.NaN,
    maxDigits: top && !everyDigit ? `${top}`.length + 1 : MAX_DIGITS,
  };
}

/**
 * Other libraries compare, print and clone a value by its enumerable fields. Of a layout, only the identity is
 * enumerable, so they meet no bigint. A clone then lacks the limits, and this prototype works them out for it.
 */
class ClonableLayout {}

const cloneLimits = /* @__PURE__ */ new WeakMap<object, Limits>();

/** Gives the prototype a getter for one limit. */
function deriveForClones(limit: keyof Limits): void {
  Object.defineProperty(ClonableLayout.prototype, limit, {
    get(this: TypeIdentity) {
      if (!cloneLimits.has(this)) cloneLimits.set(this, limitsOf(this, false));
      return cloneLimits.get(this)![limit];
    },
  });
}

/** A new layout of a type. Wrapping needs the whole result, so it asks for `everyDigit`. */
export function layoutOf(type: TypeIdentity, everyDigit = false): Layout {
  const { scale, bits, signed, name } = type;
  const layout = Object.assign(new ClonableLayout(), {
    scale,
    bits,
    signed,
    name,
    rounding: roundingOfType(type),
  });
  for (const [limit, value] of Object.entries(limitsOf(layout, everyDigit))) {
    if (!(limit in layout)) deriveForClones(limit as keyof Limits);
    Object.defineProperty(layout, limit, { value });
  }
  return Object.freeze(layout) as Layout;
}

/** One text for each type. */
export function keyOf(type: TypeIdentity): string {
  return `${type.scale} ${type.bits} ${type.signed} ${roundingOfType(type)} ${type.name ?? ""}`;
}

/** As `fits`, for a number: one that is no safe integer does not. */
export function fitsNumber(layout: Layout, units: number): boolean {
  return units >= layout.safeMin && units <= layout.safeMax;
}

/** Whether units are in the type's range. The signals NaN and ±Infinity never are. */
export function fits(layout: Layout, units: Coefficient): boolean {
  if (typeof units === "number") return fitsNumber(layout, units);
  return (
    units <= layout.max && units >= layout.min && (layout.bits !== "unbounded" || !exceedsMaxDigits(units))
  );
}
