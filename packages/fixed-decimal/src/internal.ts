// For the other Denary packages only: nothing here is part of the public contract.
export { describeCall, operationFailure } from "./failure.js";
export * from "./index.js";
export { fits, layoutOf, roundingOfType, type TypeIdentity } from "./layout.js";
export { checkAddable, checkMultiplier, identityOf, read } from "./operands.js";
export { unitsFrom, unitsOf, valueWithUnits } from "./units.js";
