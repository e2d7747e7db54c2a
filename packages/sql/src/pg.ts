export { InexactError, InvalidOperationError, LimitError, OverflowError, ParseError } from "@denary/core";
export type { TextReader } from "./driver-options.js";
export { guardCursor } from "./pg/guard-cursor.js";
export { type PgTypes, type PgTypesOptions, pgTypes } from "./pg/types.js";
