// The quick twin of src/scan/script-scan.ts.
export { ODD, INPUT, ROWS, STOPS, TABLE, TAGS, VALUES } from "./memory";
export { readNumbers } from "./numbers";
export { consumed, cutRows, lineCount, rowCount } from "./rows";
export { hasHighBytes, setDelimiter } from "./stops";
export { countFilled, findRepeats } from "./texts";
export { readTimes } from "./times";
