// A row-wise kernel works in place on rows of 8, 16 or 32 bytes, and returns how many it did. It stops at or just
// before a row that overflows or is inexact, and leaves the rest to the JavaScript path, which knows what to throw.
export { addRows, negateRows, subtractRows } from "./add";
export * from "./aggregate/kernels";
export { CHUNK_BYTES, clearNulls, DIVISORS, LEFT, RESULT, RIGHT, VALIDITY } from "./chunk";
export { CONSTANT, repeatConstant } from "./constant";
export { divideRows } from "./divide";
export { DIVISOR } from "./divisor";
export { multiplyRows } from "./multiply";
export * from "./text/kernels";
export { narrowRows, widenRows } from "./widths";
