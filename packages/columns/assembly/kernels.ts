// A row-wise kernel works in place on rows of 8 to 64 bytes, and returns how many it did. It stops at or just
// before a row that overflows or is inexact, and leaves the rest to the JavaScript path, which knows what to throw.
export { addRows, negateRows, subtractRows } from "./add";
export * from "./aggregate/kernels";
export { CHUNK_BYTES, clearNulls, DIVISORS, LEFT, RESULT, RIGHT, VALIDITY } from "./chunk";
export { CONSTANT, CONSTANT_DIVISOR, repeatConstant } from "./constant";
export { mulDivRows } from "./mul-div";
export * from "./text/kernels";
export { narrowRows, widenRows } from "./widths";
