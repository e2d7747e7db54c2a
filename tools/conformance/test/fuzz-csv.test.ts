import { readCsv } from "@denary/csv";
import { fixedDecimal } from "@denary/fixed-decimal";
import { sample } from "@denary/harness";
import { Time } from "@denary/time";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { byteStrings, texts } from "./fuzz/mutations.js";

const FILES = [
  "A,T,S\n-1.25,2010-12-01 08:26:00.5Z,x\n3,12/1/2010 8:26,\n",
  'Title\r\nA;T;S\r\n"1.234,5 €";8:26 pm;"a;""b""\r\nc"\r\n\r\n0,5;;7" pipe\r\nA;T;S',
  "A\tT\tS\n1\t23:59:59+01:00\ta\n2\t\tb\n3\t\tTotal",
];
const columns = { A: fixedDecimal({ scale: 2, bits: 32 }), T: Time, S: String };

/** All that a file gives: its rows, or one of our errors with its line. */
async function outcome(bytes) {
  const batches = [];
  try {
    for await (const { columns: read, length, skipped, lineOf } of readCsv(bytes, {
      columns,
      totalRows: "detect",
    }))
      batches.push([read, skipped, Array.from({ length }, (_, row) => lineOf(row))]);
    return JSON.stringify(batches);
  } catch (error) {
    if (
      !/^(Parse|Overflow|Inexact|Limit)Error$/.test(error.name) ||
      !(error.line >= 1) ||
      error.message.length > 500
    )
      throw error;
    return `${error}`;
  }
}

test("a mutated file is read or refused with its line, alike on both backends", async () => {
  const files = sample(
    fc.oneof(
      texts(FILES).map((text) => Buffer.from(text)),
      byteStrings(FILES.map((text) => new TextEncoder().encode(text))),
    ),
    2000,
  );
  const outcomes = async () => {
    const all = [];
    for (const bytes of files) all.push(await outcome(bytes));
    return all;
  };
  const inKernel = await outcomes();
  vi.stubGlobal("WebAssembly", undefined);
  const inScript = await outcomes().finally(vi.unstubAllGlobals);
  expect(inScript).toEqual(inKernel);
  const accepted = inKernel.filter((text) => text.startsWith("[")).length;
  expect(Math.min(accepted, files.length - accepted)).toBeGreaterThan(50);
});
