// For the other Denary packages only: nothing here is part of the public contract. It is apart from the index, so
// that FixedDecimal does not load the integer types.
export { type Limbs, signOfLimbs } from "./column.js";
export { joinLimbs, splitInteger } from "./convert.js";
export { divideLimbs } from "./divide.js";
export { multiplyLimbs } from "./multiply.js";
