export * from "./math/circular/index.js";
export { e, pi } from "./math/constants.js";
export * from "./math/elementary/index.js";
export type { BinaryFunction, UnaryFunction } from "./math/public-function.js";
export * from "./math/special/index.js";
