// For the other Denary packages only: nothing here is part of the public contract.
export { checkType } from "./create.js";
// The build opens this package through this file alone, so it repeats the index.
export * from "./index.js";
export { readUnits, writeUnits } from "./rows.js";
export { plainUnits } from "./text/plain-number.js";
export { allValid, setNull } from "./validity.js";
