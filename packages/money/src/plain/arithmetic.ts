import {
  type AllocateOptions,
  type DecimalInput,
  DivisionByZeroError,
  InvalidOperationError,
  type Ordering,
  type Rounding,
} from "@denary/core";
import {
  addCoefficients,
  allocateShares,
  type Coefficient,
  checkList,
  compareShifted,
  multiplyCoefficients,
  negate,
  readOperand,
  Total,
  unlessCallback,
  widen,
} from "@denary/core/internal";
import type { CodeOf, Currency, CurrencyInput } from "../currency.js";
import type { OneCurrency } from "../same-currency.js";
import { type MoneyJson, storedInObject } from "../stored.js";
import { targetOf } from "./conversion.js";
import {
  close,
  type Held,
  open,
  partsOf,
  roundedUnits,
  ruleFor,
  type SameCode,
  type Scaled,
  unitsAt,
} from "./held.js";

/** The units of a value at the scale of another, which must hold it. */
function unitsIn(target: Scaled, operation: string, value: MoneyJson): Coefficient {
  const { coefficient, exponent } = readOperand(partsOf(value, target).amount);
  return unitsAt(target, operation, coefficient, exponent);
}

/** The exact sum, with the places of `a`. Throws an `InexactError` if those do not hold `b`. */
export function add<Code extends string, Other extends string = Code>(
  a: MoneyJson<Code>,
  b: SameCode<NoInfer<Code>, Other>,
): MoneyJson<Code> {
  const x = open(a);
  return close(x, unitsAt(x, "add", addCoefficients(x.units, unitsIn(x, "add", b)), -x.scale));
}

/** The exact difference, with the places of `a`. Throws an `InexactError` if those do not hold `b`. */
export function sub<Code extends string, Other extends string = Code>(
  a: MoneyJson<Code>,
  b: SameCode<NoInfer<Code>, Other>,
): MoneyJson<Code> {
  const x = open(a);
  return close(x, unitsAt(x, "sub", addCoefficients(x.units, negate(unitsIn(x, "sub", b))), -x.scale));
}

/** The negation. */
export function neg<Code extends string>(a: MoneyJson<Code>): MoneyJson<Code> {
  const x = open(a);
  return close(x, unitsAt(x, "neg", negate(x.units), -x.scale));
}

/** The product with a number, rounded once, half-even unless told. */
export function mul<Code extends string>(
  a: MoneyJson<Code>,
  factor: DecimalInput,
  rounding?: Rounding,
): MoneyJson<Code> {
  const x = open(a);
  const { coefficient, exponent } = readOperand(factor);
  const product = multiplyCoefficients(x.units, coefficient);
  return close(x, roundedUnits(x, "mul", product, exponent - x.scale, ruleFor(rounding)));
}

function quotient<Code extends string>(
  x: Held,
  operation: string,
  factor: DecimalInput,
  divisor: DecimalInput,
  rounding: Rounding | undefined,
): MoneyJson<Code> {
  const { coefficient: top, exponent: up } = readOperand(factor);
  const { coefficient: bottom, exponent: down } = readOperand(divisor);
  const mode = ruleFor(rounding);
  if (bottom === 0) throw new DivisionByZeroError(`${operation} of ${x.code} divides by zero`);
  const product = multiplyCoefficients(x.units, top);
  return close(x, roundedUnits(x, operation, product, up - down - x.scale, mode, bottom));
}

/** The quotient by a number, rounded once, half-even unless told. */
export function div<Code extends string>(
  a: MoneyJson<Code>,
  divisor: DecimalInput,
  rounding?: Rounding,
): MoneyJson<Code> {
  return quotient(open(a), "div", 1, divisor, rounding);
}

/** The amounts of a list of money in one currency. A list with no money is returned as it is. */
function amountsOf(items: readonly (DecimalInput | MoneyJson)[]): readonly DecimalInput[] {
  const first = items.find(storedInObject) as MoneyJson | undefined;
  if (!first) return items as DecimalInput[];
  const currency = open(first);
  return items.map((item) => {
    const { units, scale } = open(item as MoneyJson, currency);
    return { coefficient: widen(units), exponent: -scale };
  });
}

/** `a * factor / divisor`, rounded once, half-even unless told. */
export function mulDiv<Code extends string>(
  a: MoneyJson<Code>,
  factor: DecimalInput,
  divisor: DecimalInput,
  rounding?: Rounding,
): MoneyJson<Code>;
/** The same, where the factor and the divisor are money in one currency. */
export function mulDiv<Code extends string, Top extends string, Bottom extends string = Top>(
  a: MoneyJson<Code>,
  factor: MoneyJson<Top>,
  divisor: SameCode<NoInfer<Top>, Bottom>,
  rounding?: Rounding,
): MoneyJson<Code>;
export function mulDiv(
  a: MoneyJson,
  factor: DecimalInput | MoneyJson,
  divisor: DecimalInput | MoneyJson,
  rounding?: Rounding,
): MoneyJson {
  const [top, bottom] = amountsOf([factor, divisor]);
  return quotient(open(a), "mulDiv", top, bottom, rounding);
}

/** -1, 0 or 1 as `a` is below, equal to or above `b`. */
export function cmp<Code extends string, Other extends string = Code>(
  a: MoneyJson<Code>,
  b: SameCode<NoInfer<Code>, Other>,
): Ordering {
  const x = open(a);
  const y = open(b, x);
  return compareShifted(x.units, y.scale - x.scale, y.units);
}

/** The exact total, in the given currency, which serves an empty list too. */
export function sum<Item extends MoneyJson, const Input extends CurrencyInput>(
  values: Iterable<Item> & OneCurrency<Item | MoneyJson<CodeOf<Input>>>,
  currency: Input,
): MoneyJson<CodeOf<Input>>;
/** The same, in generic code. */
export function sum<Code extends string>(
  values: Iterable<MoneyJson<NoInfer<Code>>>,
  currency: Code | Currency<Code>,
): MoneyJson<Code>;
/** The exact total, with the places of the first value. */
export function sum<Item extends MoneyJson>(
  values: Iterable<Item> & OneCurrency<Item>,
): MoneyJson<Item["currency"]>;
export function sum(values: Iterable<MoneyJson>, currency?: CurrencyInput): MoneyJson {
  const list = [...checkList("sum", values)];
  const given = unlessCallback(currency, arguments[2]);
  if (given === undefined && list.length === 0)
    throw new InvalidOperationError("the sum of no money needs its currency");
  const target = given === undefined ? open(list[0]) : targetOf(given);
  const total = new Total();
  for (const value of list) total.add(unitsIn(target, "sum", value));
  return close(target, unitsAt(target, "sum", total.result(), -target.scale));
}

/**
 * Shares that add up to `a`, in the ratio of the weights: numbers, or money in one currency. A weight may be
 * negative. The largest remainder gets a spare piece, and the earlier share wins a tie.
 */
export function allocate<Code extends string>(
  a: MoneyJson<Code>,
  weights: Iterable<DecimalInput> | Iterable<MoneyJson>,
  options?: AllocateOptions,
): MoneyJson<Code>[] {
  const x = open(a);
  const amounts = amountsOf([...checkList<DecimalInput | MoneyJson>("allocate", weights)]);
  const [piece, counts] = allocateShares({ units: x.units, exponent: -x.scale }, amounts, options);
  return counts.map((count) =>
    close(x, unitsAt(x, "allocate", multiplyCoefficients(count, piece.units), piece.exponent)),
  );
}
