// Sorting, masks and text, on money.
import { DecimalColumn } from "@denary/columns";
import { draw } from "../../src/random.js";
import { type Contender, type Row, work } from "../../src/suite.js";
import { columnOf, digest, money } from "./data.js";

/** Values are drawn for every row, since repeats would change what a sort does. */
const LENGTH = 2 ** 18;
const { type } = money;
const units = (): bigint[] => draw(LENGTH, 1, money.left);

function timed<Input, Output>(
  prepare: () => Input,
  run: (input: Input) => Output,
  results: (output: Output) => Iterable<unknown>,
): Contender {
  return () => {
    const input = prepare();
    return work({ operations: LENGTH, run: () => run(input), results });
  };
}

const column = (): DecimalColumn => columnOf(type, units());
const words = (): BigInt64Array => BigInt64Array.from(units());
const values = () => units().map((each) => type.fromUnits(each));
// By way of JSON, so that each text is flat, as it would be from a file.
const texts = (): string[] => JSON.parse(JSON.stringify(values()));
const hashed = ({ buffer }: ArrayBufferView): string[] => digest(new Uint8Array(buffer));
const joined = (list: unknown[]): string[] => [list.join()];

function sortIndices(rows: BigInt64Array): Uint32Array {
  const keys = Float64Array.from(rows, Number);
  return Uint32Array.from(rows.keys()).sort((a, b) => keys[a] - keys[b] || a - b);
}

function maskAbove(rows: BigInt64Array): Uint8Array {
  const mask = new Uint8Array(rows.length);
  for (let row = 0; row < rows.length; row++) mask[row] = +(rows[row] > 3_750_000n);
  return mask;
}

function keepAbove(rows: BigInt64Array): BigInt64Array {
  const kept = new BigInt64Array(rows.length);
  let count = 0;
  for (let row = 0; row < rows.length; row++) if (rows[row] > 3_750_000n) kept[count++] = rows[row];
  return kept.slice(0, count);
}

export const readingRows: Row[] = [
  {
    name: "money, sortIndices",
    contenders: {
      denary: timed(column, (rows) => rows.sortIndices(), hashed),
      "typed array sort": timed(words, sortIndices, hashed),
    },
  },
  {
    name: "money, mask",
    contenders: {
      denary: timed(column, (rows) => rows.gt("37500.00"), hashed),
      "bigint loop": timed(words, maskAbove, hashed),
    },
  },
  {
    name: "money, mask and filter",
    contenders: {
      denary: timed(column, (rows) => rows.filter(rows.gt("37500.00")).bytes, hashed),
      "bigint loop": timed(words, keepAbove, hashed),
    },
  },
  {
    name: "money, from strings",
    contenders: {
      denary: timed(
        texts,
        (list) => DecimalColumn.from(type, list),
        (rows) => joined([...rows]),
      ),
      scalars: timed(texts, (list) => list.map((text) => type.from(text)), joined),
    },
    references: ["scalars"],
  },
  {
    name: "money, toStrings",
    contenders: {
      denary: timed(column, (rows) => rows.toStrings(), joined),
      scalars: timed(values, (list) => list.map((value) => value.toString()), joined),
    },
    references: ["scalars"],
  },
];
