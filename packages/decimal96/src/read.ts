import type { DecimalInput } from "@denary/core";
import { isSpecial, readOperand } from "@denary/core/internal";
import { Form, InterchangeDecimal } from "@denary/decimal/internal";

/** Any finite input as an operand of the engine, with all its digits. NaN and Infinity are refused. */
export function read(input: DecimalInput): Form {
  if (input instanceof InterchangeDecimal) {
    const { form } = input as unknown as { form: Form };
    if (!isSpecial(form)) return form;
  }
  const { coefficient, exponent } = readOperand(input);
  return new Form(coefficient, exponent);
}
