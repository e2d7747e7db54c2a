// Sources that are shared, cannot start over, or hold more than a small heap could take carelessly.
import { spawnSync } from "node:child_process";
import { Readable } from "node:stream";
import { readCsv } from "@denary/csv";
import { describe, expect, it } from "vitest";
import { inChunks, Price, rowsOf } from "./read.js";

const columns = { Net: Price };

/** A stream that never ends, and whether it was cancelled. */
function endless(cell) {
  const state = { isCancelled: false };
  const stream = new ReadableStream({
    start: (controller) => controller.enqueue(Buffer.from("No,Net\n")),
    pull: (controller) => controller.enqueue(Buffer.from(`1,${cell}\n`.repeat(9999))),
    cancel: () => void Object.assign(state, { isCancelled: true }),
  });
  return [stream, state];
}

describe("a web stream", () => {
  it("gives its error though it is the body of a cloned Response", async () => {
    const response = new Response(endless("x")[0]);
    await expect(rowsOf(response.clone().body, columns)).rejects.toMatchObject({ line: 2 });
  });

  it("is unlocked at its end", async () => {
    const stream = new Blob(["Net\n1"]).stream();
    expect([await rowsOf(stream, columns), stream.locked]).toEqual([[["1.00"]], false]);
  });

  it.each([0, 1])("is cancelled and unlocked by a return after %i batches", async (count) => {
    const [stream, state] = endless("1");
    const batches = readCsv(stream, { columns });
    if (count > 0) await batches.next();
    await batches.return();
    expect([state.isCancelled, stream.locked]).toEqual([true, false]);
  });
});

it("destroys a Node stream on a return before the first batch", async () => {
  const stream = Readable.from([Buffer.from("Net\n1")]);
  await readCsv(stream, { columns }).return();
  expect(stream.destroyed).toBe(true);
});

describe("a function whose second reading does not start over", () => {
  const pipeOf = (count) => {
    const chunks = inChunks(Buffer.from(`No;Net\n${"1234;1,500\n".repeat(count)}9;2,5`), [2 ** 16]);
    return () => ({ [Symbol.asyncIterator]: () => ({ next: () => chunks.next() }) });
  };

  it("is read whole if the mark shows soon enough", async () => {
    const rows = await rowsOf(pipeOf(300_000), columns);
    expect([rows.length, rows[0], rows.at(-1)]).toEqual([300_001, ["1.50"], ["2.50"]]);
  });

  it("is otherwise refused before any batch, and read whole once the mark is given", async () => {
    await expect(readCsv(pipeOf(900_000), { columns }).next()).rejects.toMatchObject({
      code: "changedSource",
    });
    let count = 0;
    for await (const batch of readCsv(pipeOf(900_000), { columns, decimal: "comma" })) count += batch.length;
    expect(count).toBe(900_001);
  });
});

it.each([
  ["line breaks", 'fill(8e6, "a\\n")', 8e6],
  ["doubled quotes", `fill(15e6, '"')`, 7.5e6],
  ["Windows-1252", 'fill(15e6, "\\xe9a")', 15e6],
  ["one U+FFFD", 'fill(15e6, "a"), Buffer.from("\\ufffd")', 15e6 + 1],
])("reads a huge cell of %s in a heap of 200 MB", (_, parts, length) => {
  const script = `
    import { readCsv } from "@denary/csv";
    const fill = (length, text) => Buffer.alloc(length, text, "latin1");
    const file = Buffer.concat([Buffer.from('No,Note\\n1,"'), ${parts}, Buffer.from('"\\n')]);
    for await (const batch of readCsv(file, { columns: { Note: String } })) console.log(batch.columns.Note[0].length);`;
  const { stdout, stderr } = spawnSync(
    process.execPath,
    ["--max-old-space-size=200", "--input-type=module", "-e", script],
    {
      cwd: import.meta.dirname,
      encoding: "utf8",
    },
  );
  expect(stdout + stderr).toBe(`${length}\n`);
});

it("reads 10,000 columns", async () => {
  const names = Array.from({ length: 10_000 }, (_, index) => `C${index}`);
  const values = names.map((_, index) => `${index}.25`);
  const wanted = Object.fromEntries(names.map((name) => [name, Price]));
  expect(await rowsOf(`${names}\n${values}`, wanted)).toEqual([values]);
});
