// Two copies of this package may be loaded together, so `name` is what tells these errors apart.

/** Text or bytes that do not spell a value. */
export class ParseError extends SyntaxError {
  /** What tells this error apart, whichever copy of the package threw it. */
  override readonly name = "ParseError";
  /** The kind of fault, such as `"misplacedSeparator"`. It is kept from release to release, as the message is not. */
  declare readonly code: string;
  /** The name of the option that would settle it, if one would. */
  declare readonly option?: string | undefined;
  /** The condition that a `Context` trapped, if that was the cause. */
  declare readonly condition?: string;
  /** The row at fault, if a column operation failed. */
  declare readonly row?: number;

  /** The `code` is `"malformed"` unless told. */
  constructor(
    message?: string,
    details?: { code?: string | undefined; option?: string | undefined; cause?: unknown },
  ) {
    super(message, details);
    this.code = details?.code ?? "malformed";
    if (details?.option) this.option = details.option;
  }
}

/** A result outside the range of its type. */
export class OverflowError extends RangeError {
  /** What tells this error apart, whichever copy of the package threw it. */
  override readonly name = "OverflowError";
  /** What tells it apart among the errors about text. */
  readonly code: string = "overflow";
  /** The condition that a `Context` trapped, if that was the cause. */
  declare readonly condition?: string;
  /** The row at fault, if a column operation failed. */
  declare readonly row?: number;
}

/** A result that would lose a digit, where no rounding was allowed. */
export class InexactError extends RangeError {
  /** What tells this error apart, whichever copy of the package threw it. */
  override readonly name = "InexactError";
  /** What tells it apart among the errors about text. */
  readonly code: string = "inexact";
  /** `"rounding"`, if a rounding mode would settle it. */
  declare readonly option?: string | undefined;
  /** The condition that a `Context` trapped, if that was the cause. */
  declare readonly condition?: string;
  /** The row at fault, if a column operation failed. */
  declare readonly row?: number;
}

/** A division or remainder whose divisor is zero. */
export class DivisionByZeroError extends RangeError {
  /** What tells this error apart, whichever copy of the package threw it. */
  override readonly name = "DivisionByZeroError";
  /** The condition that a `Context` trapped, if that was the cause. */
  declare readonly condition?: string;
  /** The row at fault, if a column operation failed. */
  declare readonly row?: number;
}

/** An operation with no meaningful result, such as the square root of a negative value. */
export class InvalidOperationError extends RangeError {
  /** What tells this error apart, whichever copy of the package threw it. */
  override readonly name = "InvalidOperationError";
  /** The condition that a `Context` trapped, if that was the cause. */
  declare readonly condition?: string;
  /** The row at fault, if a column operation failed. */
  declare readonly row?: number;
}

/** Work that is refused up front, because it would take too much time or memory. */
export class LimitError extends RangeError {
  /** What tells this error apart, whichever copy of the package threw it. */
  override readonly name = "LimitError";
  /** What tells it apart among the errors about text. */
  readonly code: string = "limit";
  /** The condition that a `Context` trapped, if that was the cause. */
  declare readonly condition?: string;
  /** The row at fault, if a column operation failed. */
  declare readonly row?: number;
}
