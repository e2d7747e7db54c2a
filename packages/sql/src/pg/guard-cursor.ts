import { describeTyped } from "@denary/core/internal";

type ReadCallback = (error: unknown, rows?: unknown[], result?: unknown) => void;

interface Cursor {
  read(count: number, callback?: ReadCallback): Promise<unknown> | undefined;
  close(callback: () => void): void;
}

/** What pg hands each row to: a cursor, or a stream that reads from one. */
interface RowHandler extends Partial<Cursor> {
  handleDataRow(message: unknown): void;
  cursor?: Cursor;
}

/**
 * Returns the same pg-cursor `Cursor` or pg-query-stream `QueryStream`, changed so that a cell which cannot
 * be parsed closes it and fails the read. Without this, the error is thrown outside any promise, and ends the
 * process. No row of the failing batch is returned, and the connection stays usable.
 */
export function guardCursor<Source extends { submit(connection: never): void }>(source: Source): Source {
  const handler = source as unknown as RowHandler | undefined;
  const cursor = (handler?.cursor ?? handler) as Cursor;
  if (typeof handler?.handleDataRow !== "function" || typeof cursor.read !== "function") {
    throw new TypeError(`guardCursor takes a Cursor or a QueryStream; got ${describeTyped(source)}`);
  }
  const handleDataRow = handler.handleDataRow.bind(handler);
  const read = cursor.read.bind(cursor);
  let failure: { error: unknown } | undefined;

  // The server is still sending the batch, so the error waits for its end, when the cursor can close cleanly.
  handler.handleDataRow = (message) => {
    try {
      if (!failure) handleDataRow(message);
    } catch (error) {
      failure = { error };
    }
  };

  function readOrFail(count: number, callback: ReadCallback): undefined {
    read(count, (serverError, rows, result) => {
      if (serverError || !failure) return callback(serverError, rows, result);
      const { error } = failure;
      cursor.close(() => callback(error));
    });
  }

  cursor.read = (count, callback) =>
    callback
      ? readOrFail(count, callback)
      : new Promise((resolve, reject) => {
          readOrFail(count, (error, rows) => (error ? reject(error) : resolve(rows)));
        });
  return source;
}
