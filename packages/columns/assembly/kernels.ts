// A row-wise kernel works in place on rows of 8 to 64 bytes, and returns how many it did. It stops at or
// before a row that overflows, is inexact or has a zero divisor. The JavaScript path knows what to throw for that.
export { accumulateRows } from "./accumulate";
export { addRows, negateRows, subtractRows } from "./add";
export * from "./aggregate/kernels";
export { CHUNK_BYTES, clearNulls, DIVISORS, LEFT, RESULT, RIGHT, VALIDITY } from "./chunk";
export { CONSTANT, CONSTANT_DIVISOR, repeatConstant } from "./constant";
export * from "./groups/kernels";
export { mulDivRows } from "./mul-div";
export * from "./text/kernels";
export { narrowRows, widenRows } from "./widths";
