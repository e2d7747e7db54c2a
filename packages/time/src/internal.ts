// For the other Denary packages only: nothing here is part of the public contract.
// The build opens this package through this file alone, so it repeats the index.
export * from "./index.js";
export { findTime } from "./text/find-time.js";
export { quickParseTime } from "./text/parse-time.js";
