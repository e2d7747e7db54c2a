import { checkOption, describeTyped } from "@denary/core/internal";
import { Decimal } from "@denary/decimal";

/** Any type that reads text: a fixed type, `Decimal128`, `Decimal96` or one of your own. */
export interface TextReader<Value = unknown> {
  /** The value of the server's text. */
  from(text: string): Value;
}

/** What every driver hook takes. */
export interface DriverOptions {
  /** The type that NUMERIC and DECIMAL arrive as: `Decimal` unless told. */
  readonly decimal?: TextReader | undefined;
  /** Whether 64-bit integers arrive as bigint. Unless it is true, they are left to the driver. */
  readonly bigint?: boolean | undefined;
}

/** @internal Throws a TypeError unless the option is a type that reads text. */
export function checkReader(name: string, type: TextReader): void {
  if (typeof type?.from !== "function") {
    throw new TypeError(`${name} must be a type with a from method; got ${describeTyped(type)}`);
  }
}

/** @internal The options with their defaults. Throws for a value of the wrong type. */
export function checkDriverOptions({ decimal = Decimal, bigint = false }: DriverOptions): {
  decimal: TextReader;
  bigint: boolean;
} {
  checkReader("decimal", decimal);
  return { decimal, bigint: checkOption("bigint", bigint, [true, false]) };
}
