export { BATCH_CELLS, MOST_PRINTED_SCALE, OFFSETS, TEXT, TEXT_BYTES, UNREAD } from "./buffers";
export { printCells } from "./print";
export { readCells } from "./read";
