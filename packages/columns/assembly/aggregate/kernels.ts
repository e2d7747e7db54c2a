export { bucketTimes } from "./bucket";
export { compareRows } from "./compare";
export { DOT_DIGITS, dotRows } from "./dot";
export { extremeRows, flipSigns } from "./extremes";
export { countKept, keepRows } from "./filter";
export { sumWords } from "./sum";
export { rowsToDoubles } from "./to-doubles";
