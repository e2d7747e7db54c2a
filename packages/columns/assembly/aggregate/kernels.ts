export { bucketTimes } from "./bucket";
export { compareRows } from "./compare";
export { DOT_DIGITS, dotRows } from "./dot";
export { extremeRows, flipSigns } from "./extremes";
export { countKept, keepRows } from "./filter";
export { closeGroups, GROUP_DETAILS, GROUPS, groupRows } from "./groups";
export { sumWords } from "./sum";
export { rowsToDoubles } from "./to-doubles";
