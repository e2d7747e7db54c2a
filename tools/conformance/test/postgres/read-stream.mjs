// Reads a query in batches of two, and prints what happened as JSON. It runs alone, since it may crash.
import { fixedDecimal } from "@denary/fixed-decimal";
import { guardCursor, pgTypes } from "@denary/sql/pg";
import pg from "pg";
import Cursor from "pg-cursor";
import QueryStream from "pg-query-stream";

const { config, kind, remedy, queries } = JSON.parse(process.argv[2]);
const onError = remedy === "onError" ? (error, text) => `${error.name} ${text}` : undefined;
const guard = remedy === "guardCursor" ? guardCursor : (source) => source;
const client = new pg.Client({ ...config, types: pgTypes({ decimal: fixedDecimal({ scale: 2 }), onError }) });

async function* rowsOf(text) {
  if (kind === "stream") return yield* client.query(guard(new QueryStream(text, [], { batchSize: 2 })));
  const cursor = client.query(guard(new Cursor(text)));
  for (let rows = await cursor.read(2); rows.length > 0; rows = await cursor.read(2)) yield* rows;
}

await client.connect();
// In a transaction, a portal outlives its query unless it is closed.
await client.query("begin");
const outcomes = [];
for (const text of queries) {
  const seen = [];
  try {
    for await (const { value } of rowsOf(text)) seen.push(String(value));
  } catch (error) {
    seen.push(`failed: ${error.name}`);
  }
  outcomes.push(seen);
}
const { rows: portals } = await client.query("select name from pg_cursors");
await client.end();
console.log(JSON.stringify({ outcomes, portals }));
