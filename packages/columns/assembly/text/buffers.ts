// The buffers that text is copied through, in Arrow's layout: the bytes of all cells, and where each starts.
import { CHUNK_BYTES } from "../chunk";

/** The cells in one call. As rows of the greatest width, they fill a buffer of rows. */
export const BATCH_CELLS: i32 = CHUNK_BYTES / 32;
/** The widest rows have 77 digits, and a greater scale would print more than that. */
export const MOST_PRINTED_SCALE: i32 = 76;
/** Room for 77 digits, a sign and a point in each cell. */
export const TEXT_BYTES: i32 = BATCH_CELLS * 80;

/** A kernel may touch up to 16 bytes past the last cell. */
export const TEXT: usize = memory.data(TEXT_BYTES + 16, 64);
export const OFFSETS: usize = memory.data((BATCH_CELLS + 1) * 8, 64);
/** The indices of the cells that were not read, in 16 bits each. */
export const UNREAD: usize = memory.data(BATCH_CELLS * 2, 64);
