import { readFileSync } from "node:fs";
import { unitsText } from "@denary/harness";
import {
  decodeBinaryTime,
  decodeDecimal,
  decodeTime2,
  encodeBinaryTime,
  encodeDecimal,
  encodeTime2,
} from "@denary/sql/mysql";
import { Duration } from "@denary/time";
import type { Connection, RowDataPacket } from "mysql2/promise";
import { beforeAll, expect, it } from "vitest";
import { decimalUnits, MAX_SCALE, timeTexts } from "../src/mysql-values.js";
import { describeMysqlAndMariadb } from "../src/servers/mysql.js";

const FSPS = [0, 1, 2, 3, 4, 5, 6];
// MySQL writes the second version of the event, which has two more bytes after its flags.
const WRITE_ROWS = { MariaDB: { event: 23, extraBytes: 0 }, MySQL: { event: 30, extraBytes: 2 } };
// The event's header, the table's id, flags and the column count. Two bitmaps follow: columns present, and nulls.
const BEFORE_BITMAPS = 19 + 6 + 2 + 1;

const hex = (bytes: Uint8Array) => Buffer.from(bytes).toString("hex");

describeMysqlAndMariadb("the codecs' bytes", (server) => {
  let connection: Connection;
  beforeAll(async () => {
    connection = await server.connect({ multipleStatements: true });
  });

  /** Inserts rows into a new table with columns of these types, and returns each row's bytes from the binlog. */
  async function logged(types: string[], rows: string[][]): Promise<Buffer[]> {
    const { event, extraBytes } = WRITE_ROWS[server.kind];
    const [[{ Log_name: file, File_size: position }]] =
      await connection.query<RowDataPacket[]>("SHOW BINARY LOGS");
    const columns = types.map((type, index) => `c${index} ${type}`);
    const inserts = "INSERT INTO cell VALUES (?);".repeat(rows.length);
    await connection.query(
      `DROP TABLE IF EXISTS cell; CREATE TABLE cell (${columns}) ENGINE=MEMORY; ${inserts}`,
      rows,
    );
    const log = readFileSync(server.dataFile(file));
    const beforeValues = BEFORE_BITMAPS + extraBytes + 2 * Math.ceil(types.length / 8);
    const images: Buffer[] = [];
    for (let start = position, end: number; start < log.length; start = end) {
      end = start + log.readUint32LE(start + 9);
      if (log[start + 4] === event) images.push(log.subarray(start + beforeValues, end));
    }
    return images;
  }

  it("has the binlog's DECIMAL at every precision and scale", async () => {
    for (let precision = 1; precision <= 65; precision++) {
      const scales = Array.from(
        { length: Math.min(precision, MAX_SCALE[server.kind]) + 1 },
        (_, scale) => scale,
      );
      const rows = decimalUnits(precision, 10).map((units) => scales.map((scale) => unitsText(units, scale)));
      const images = await logged(
        scales.map((scale) => `DECIMAL(${precision}, ${scale})`),
        rows,
      );
      const ours = rows.map((row) => row.map((text, scale) => encodeDecimal(text, precision, scale)));
      expect(ours.map((row) => row.map(hex).join(""))).toEqual(images.map(hex));
      const decoded = ours.map((row) =>
        row.map((bytes, scale) => String(decodeDecimal(bytes, precision, scale))),
      );
      expect(decoded).toEqual(rows);
    }
  });

  it.each(FSPS)("has the binlog's TIME(%i), negative times included", async (fsp) => {
    const texts = timeTexts(fsp, 100, server.kind);
    const theirs = await logged(
      [`TIME(${fsp})`],
      texts.map((text) => [text]),
    );
    expect(texts.map((text) => hex(encodeTime2(text, fsp)))).toEqual(theirs.map(hex));
    expect(theirs.map((bytes) => decodeTime2(bytes, fsp))).toEqual(texts.map((text) => Duration.from(text)));
  });

  it.each(FSPS)("has the TIME(%i) that the binary protocol sends", async (fsp) => {
    const texts = timeTexts(fsp, 100, server.kind);
    await logged(
      [`TIME(${fsp})`],
      texts.map((text) => [text]),
    );
    // `buffer` takes the value's first byte as a length, which for TIME it is.
    const reader = await server.connect({ typeCast: (field) => field.buffer() });
    const [rows] = await reader.execute<RowDataPacket[]>("SELECT c0 AS value FROM cell");
    const theirs = rows.map(({ value }) => Uint8Array.of(value.length, ...value));
    expect(texts.map((text) => hex(encodeBinaryTime(text)))).toEqual(theirs.map(hex));
    expect(theirs.map(decodeBinaryTime)).toEqual(texts.map((text) => Duration.from(text)));
  });
});
