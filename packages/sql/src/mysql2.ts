export { InexactError, InvalidOperationError, LimitError, OverflowError, ParseError } from "@denary/core";
export type { TextReader } from "./driver-options.js";
export {
  type MysqlParam,
  type MysqlParamsOptions,
  type MysqlTypedParam,
  mysqlParams,
} from "./mysql2/params.js";
export {
  type MysqlField,
  type MysqlTypeCast,
  type MysqlTypeCastOptions,
  mysqlTypeCast,
} from "./mysql2/type-cast.js";
