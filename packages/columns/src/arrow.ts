export type { ArrowVector } from "./arrow/chunks.js";
export { type ArrowColumn, type FromArrowOptions, fromArrow } from "./arrow/from-arrow.js";
export type { ArrowTimeUnit } from "./arrow/times.js";
export {
  type DecimalToArrowOptions,
  type TextToArrowOptions,
  type TimeToArrowOptions,
  toArrow,
} from "./arrow/to-arrow.js";
