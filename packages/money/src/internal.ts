// For the other Denary packages only: nothing here is part of the public contract.
export { isIsoCode } from "./codes.js";
