import { describe } from "@denary/core/internal";

/** An operation as a message shows it. */
export function describeCall(operation: string, ...operands: unknown[]): string {
  return `${operation}(${operands.flatMap((operand) => (operand === undefined ? [] : describe(operand))).join(", ")})`;
}

/** An error of an operation, with the call put before its message if it is about a limit. */
export function blameLimit(error: unknown, operation: string, ...operands: unknown[]): unknown {
  const { name, message, constructor: Kind } = error as Error;
  if (name !== "LimitError") return error;
  return new (Kind as ErrorConstructor)(`${describeCall(operation, ...operands)}: ${message}`);
}
