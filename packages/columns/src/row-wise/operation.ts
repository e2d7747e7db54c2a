import type { Coefficient } from "@denary/core/internal";
import type { TypedColumn } from "../memory/attach.js";
import type { Terms } from "./operands.js";
import type { Step } from "./steps.js";

/** No row has this many digits, so a longer result need not be computed. */
export const RESULT_DIGIT_LIMIT = 80;

/** One operation in its two forms. The JavaScript one is the definition, and the source of every error. */
export interface RowOperation {
  /** The operator or the method, for messages. */
  readonly name: string;
  /**
   * A result's units from those of the rows, with no range check, or a signal: NaN if it is inexact,
   * ±Infinity if it is far too large, and `undefined` for a zero divisor.
   */
  readonly units: (left: Coefficient, right: Coefficient, divisor: Coefficient) => Coefficient | undefined;
  /** The same in WASM. */
  readonly steps: readonly Step[];
  /** Whether no row can fail if the operands' least and greatest rows do not. */
  readonly isDecidedByExtremes: boolean;
  /** Whether the result's type drops places that no rounding mode applies to. */
  readonly narrowsExactly?: boolean;
  /** Whether `units` is given the total up to each row, in place of the row. */
  readonly accumulates?: boolean;
  /** Throws for a failing row, where the scalar operation words its errors in a way of its own. */
  readonly throwAsScalar?: (left: Coefficient) => void;
}

/** An operation with its operands. */
export interface Call extends Terms {
  readonly operation: RowOperation;
  readonly left: TypedColumn;
}
