// For the other Denary packages only: nothing here is part of the public contract. It is apart from the index, so
// that FixedDecimal does not load the binary divisors.
export { divideByPower, MAX_POWER, planOf } from "./power-of-ten.js";
