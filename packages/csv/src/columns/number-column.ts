import { DecimalColumn } from "@denary/columns";
import { attempt, type Coefficient, describe } from "@denary/core/internal";
import type { FixedDecimalType } from "@denary/fixed-decimal";
import { unitsFrom, unitsOf } from "@denary/fixed-decimal/internal";
import { type Amount, Amounts } from "../cells/amounts.js";
import type { NumberStyle } from "../cells/number-style.js";
import { bareCell } from "../cells/spreadsheet.js";
import type { CellTexts } from "../cells/texts.js";
import { refusal } from "../errors.js";
import type { Scan } from "../scan/scan.js";
import { isDigit, type Meaning, Shapes, ZERO } from "../scan/shapes.js";
import type { Field } from "./column.js";
import { NO_VALUE, NULL_TAG, type Reading, UnitsColumn } from "./units-column.js";

/** A column of a fixed type. It teaches its lane each shape that the general reader accepts. */
export class NumberColumn extends UnitsColumn {
  readonly amounts: Amounts;
  private readonly shapes = new Shapes(this.width);
  /** The currency of each tag. */
  private readonly currencies: (string | undefined)[] = [undefined, undefined];

  constructor(
    field: Field,
    texts: CellTexts,
    private readonly type: FixedDecimalType,
  ) {
    super(field, texts, (type.bits as number) / 8);
    this.amounts = new Amounts(field, texts);
  }

  /** Whether any cell so far had a currency beside its number. */
  get hasCurrencies(): boolean {
    return this.currencies.length > NULL_TAG + 1;
  }

  currencyAt(row: number): string | undefined {
    return this.currencies[this.tags[row]];
  }

  /** The total of the units of some rows. */
  sumOf(start: number, end: number): Coefficient {
    return unitsOf(
      DecimalColumn.wrap(this.type, this.bytes.subarray(start * this.width, end * this.width)).sum(),
    );
  }

  protected lane(scan: Scan, row: number, { markByte: mark }: NumberStyle): number {
    const { shapes, width } = this;
    return scan.readNumbers(this.field.index, row, { mark, scale: this.type.scale, width, shapes });
  }

  protected parse(cell: string, style: NumberStyle): Reading {
    const { currency, rounding, standsForNull } = this.field;
    const read = (text: string): Amount => style.read(text, this.amounts);
    if (standsForNull(cell) && !attempt(() => read(cell))) return NO_VALUE;
    // An accountant's zero is a dash beside the currency.
    const zero = /^[^\p{Nd}]*$/u.test(cell) ? attempt(() => read(cell.replace(/[-–—−]/, "0"))) : undefined;
    const amount = zero?.currency ? zero : read(cell);
    if (amount.currency && currency === false)
      throw refusal("otherCurrency", `${describe(cell)} is money, not a quantity`, { option: "currency" });
    const tag = this.tagOf(amount);
    try {
      return { units: unitsFrom(this.type, amount, rounding, cell), tag };
    } catch (error) {
      return { units: 0, tag, error };
    }
  }

  protected override learn(scan: Scan, row: number, reading: Reading, style: NumberStyle): void {
    const { bytes } = scan.cut;
    const [start, end] = [scan.cellStart(row, this.field.index), scan.cellEnd(row, this.field.index)];
    if (!this.shapes.lacks(bytes, start, end)) return;
    const cell = bytes.slice(start, end);
    const constant =
      reading.units === 0
        ? { isNegative: false, exponent: 0, mayStartWithZero: true, tag: reading.tag }
        : undefined;
    this.shapes.add(cell, cell.some(isDigit) ? this.meaningOf(cell, style) : constant);
  }

  protected wrap(validity: Uint8Array | undefined): DecimalColumn {
    return DecimalColumn.wrap(this.type, this.bytes, { validity });
  }

  private tagOf({ currency }: Amount): number {
    const tag = this.currencies.indexOf(currency);
    return tag < 0 ? this.currencies.push(currency) - 1 : tag;
  }

  /** Asks the general reader about other digits in a cell's shape. They must all come back, and be all that does. */
  private meaningOf(cell: Uint8Array, style: NumberStyle): Meaning | undefined {
    const probe = (first: number): Amount | undefined => {
      let digits = "";
      const bytes = cell.map((byte) => {
        if (!isDigit(byte)) return byte;
        const digit = digits === "" ? first : 1 + (digits.length % 9);
        digits += digit;
        return ZERO + digit;
      });
      const amount = attempt(() => style.read(bareCell(this.texts.at(bytes, 0, bytes.length)), this.amounts));
      return amount && `${amount.coefficient}`.replace("-", "") === `${BigInt(digits)}` ? amount : undefined;
    };
    const [amount, fromZero] = [probe(7), probe(0)];
    if (!amount) return undefined;
    return {
      isNegative: amount.coefficient < 0,
      exponent: amount.exponent + this.type.scale,
      mayStartWithZero: fromZero?.exponent === amount.exponent,
      tag: this.tagOf(amount),
    };
  }
}
