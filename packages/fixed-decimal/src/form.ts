import type {
  DecimalLike,
  DecimalParts,
  ForeignDecimal,
  Ordering,
  Rounding,
  RoundingMode,
} from "@denary/core";
import { AbstractDecimal, type Coefficient, INSPECT, plainText, signOf } from "@denary/core/internal";
import { joinLimbs } from "@denary/wide-int/limbs/internal";
import type { Layout } from "./layout.js";
import { limbText } from "./limb-text.js";

/** What the types of a fixed value's operands depend on. */
export interface Typed<Scale extends number = number, Name extends string | undefined = string | undefined> {
  readonly type: { readonly scale: Scale; readonly name: Name };
}

/** Any `DecimalInput`, except a fixed value of another scale or another name. */
export type Addend<Scale extends number, Name extends string | undefined> =
  | string
  | number
  | bigint
  | DecimalParts
  | ForeignDecimal
  | (DecimalLike & Typed<Scale, Name>)
  | (DecimalLike & {
      readonly type?: {
        readonly scale: Scale;
        readonly name: Name extends string ? Name | undefined : unknown;
      };
    });

/** Any `DecimalInput`, except a fixed value of another name. */
export type Comparand<Name extends string | undefined> = Addend<number, Name>;

/**
 * The comparisons, narrowed to operands of the same name. The first form of each reads the name from `this`, so
 * that it can be called on a union, as when the type was picked from a record at run time.
 */
export interface FixedForm<Name extends string | undefined> {
  /** -1, 0 or 1 as this value is below, equal to or above the other, exactly. Throws for a NaN. */
  cmp<Self extends Typed>(this: Self, other: Comparand<Self["type"]["name"]>): Ordering;
  /** -1, 0 or 1 as this value is below, equal to or above the other, exactly. Throws for a NaN. */
  cmp(other: Comparand<Name>): Ordering;
  /** Whether the values are equal. */
  eq<Self extends Typed>(this: Self, other: Comparand<Self["type"]["name"]>): boolean;
  /** Whether the values are equal. */
  eq(other: Comparand<Name>): boolean;
  /** Whether this value is below the other. */
  lt<Self extends Typed>(this: Self, other: Comparand<Self["type"]["name"]>): boolean;
  /** Whether this value is below the other. */
  lt(other: Comparand<Name>): boolean;
  /** Whether this value is at most the other. */
  lte<Self extends Typed>(this: Self, other: Comparand<Self["type"]["name"]>): boolean;
  /** Whether this value is at most the other. */
  lte(other: Comparand<Name>): boolean;
  /** Whether this value is above the other. */
  gt<Self extends Typed>(this: Self, other: Comparand<Self["type"]["name"]>): boolean;
  /** Whether this value is above the other. */
  gt(other: Comparand<Name>): boolean;
  /** Whether this value is at least the other. */
  gte<Self extends Typed>(this: Self, other: Comparand<Self["type"]["name"]>): boolean;
  /** Whether this value is at least the other. */
  gte(other: Comparand<Name>): boolean;
  /** This value, or the bound that it passes, converted as by `from`. */
  clamp<Self extends Typed>(
    this: Self,
    min: Comparand<Self["type"]["name"]>,
    max: Comparand<Self["type"]["name"]>,
    rounding?: Rounding,
  ): Self;
  /** This value, or the bound that it passes, converted as by `from`. */
  clamp(min: Comparand<Name>, max: Comparand<Name>, rounding?: Rounding): this;
}

/** The state of a fixed value, which is all that the arithmetic knows of one. */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: the interface only narrows methods that are inherited
export abstract class FixedForm<
  Name extends string | undefined = string | undefined,
> extends AbstractDecimal {
  /** The type that made this value. */
  abstract readonly type: Typed<number, Name>["type"];
  /** @internal */
  declare readonly layout: Layout;
  /** @internal The units in one piece: a number while they are a safe integer, and a bigint past 36 digits. */
  declare readonly unsplit: Coefficient | undefined;
  /** @internal In between, that field is absent, and the units are split into four limbs of base 10^9, each with the value's sign. */
  declare readonly limb0: number;
  /** @internal */
  declare readonly limb1: number;
  /** @internal */
  declare readonly limb2: number;
  /** @internal */
  declare readonly limb3: number;

  /** @internal */
  get units(): Coefficient {
    return this.unsplit ?? joinLimbs(this.limb0, this.limb1, this.limb2, this.limb3);
  }

  // These three are not the shared ones, which would make a bigint of the limbs and take ten times as long.

  /** -1, 0 or 1. */
  override sign(): Ordering {
    return signOf(this.unsplit ?? this.limb1 | this.limb2 | this.limb3);
  }

  /** Whether the value is zero. */
  override isZero(): boolean {
    return this.unsplit === 0;
  }

  /** Whether the value is below zero. */
  override isNegative(): boolean {
    return this.sign() < 0;
  }

  /** @internal */
  get exponent(): number {
    return 0 - this.layout.scale;
  }

  /** @internal */
  [INSPECT](): string {
    return `${this.typeName}(${this})`;
  }

  /** @internal */
  protected get typeName(): string {
    return this.layout.name ?? "FixedDecimal";
  }

  /** @internal */
  protected get defaultRounding(): RoundingMode {
    return this.layout.rounding;
  }

  /** @internal */
  protected text(): string {
    const { scale } = this.layout;
    if (this.unsplit !== undefined || scale > 36) return plainText(this.units, -scale);
    return limbText(this.limb0, this.limb1, this.limb2, this.limb3, scale);
  }
}
