import type { DecimalInput } from "@denary/core";
import { AbstractDecimal, type Coefficient, INSPECT } from "@denary/core/internal";
import { compareValues } from "../engine/arithmetic/compare.js";
import type { Form } from "../engine/form/form.js";
import { everydayText, specificationText } from "../engine/text/print.js";
import { toComparand } from "../engine/text/read.js";

/** The value whose tag was blanked, and has not been read since. */
let untagged: InterchangeDecimal | undefined;

/** A value of an interchange format, IEEE's or .NET's: a form that the format holds exactly. */
export abstract class InterchangeDecimal extends AbstractDecimal {
  /** @internal Each subclass sets it, since a call to a base constructor is slow. It is no part of the contract. */
  declare form: Form;

  /** @internal */
  protected abstract get typeName(): string;

  /** @internal */
  [INSPECT](): string {
    return `${this.typeName}(${this})`;
  }

  /** @internal */
  get units(): Coefficient {
    return this.form.units;
  }

  /** @internal */
  get exponent(): number {
    return this.form.exponent;
  }

  /** The name of the value's type. */
  get [Symbol.toStringTag](): string {
    if (untagged !== this) return this.typeName;
    untagged = undefined;
    return "Object";
  }

  /**
   * @internal lodash clones and compares only what is tagged "Object" once it has blanked the tag. An own
   * property cannot do that for a frozen value, so blanking holds for the one reading that follows it.
   */
  set [Symbol.toStringTag](_blank: string) {
    untagged = this;
  }

  /** The specification's scientific text, which keeps the exponent and the sign of zero. */
  toScientificString(): string {
    return specificationText(this.form, 1);
  }

  /** As `toScientificString`, with any exponent a multiple of three. */
  toEngineeringString(): string {
    return specificationText(this.form, 3);
  }

  /** @internal */
  protected text(): string {
    return everydayText(this.form);
  }

  /** @internal */
  protected order(other: DecimalInput): number {
    return compareValues(this.form, other instanceof InterchangeDecimal ? other.form : toComparand(other));
  }
}

/** Freezes a value that all of a type's users share, and the form inside it. */
export function freezeValue<Value extends InterchangeDecimal>(value: Value): Value {
  for (const field of Object.values(value)) Object.freeze(field);
  return Object.freeze(value);
}
