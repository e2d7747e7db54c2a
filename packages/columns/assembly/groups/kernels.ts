export { pickExtremes } from "./extremes";
export { IDS } from "./ids";
export { closeGroups, FIRST_ROWS, splitRows } from "./split";
export { addToGroups, GROUP_TOTALS } from "./totals";
