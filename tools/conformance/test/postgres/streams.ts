import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { guardCursor } from "@denary/sql/pg";
import { Time } from "@denary/time";
import Cursor from "pg-cursor";
import { describe, expect, it } from "vitest";
import type { Session } from "../../src/postgres-suite.js";

const SCRIPT = fileURLToPath(new URL("read-stream.mjs", import.meta.url));
const amounts = (list: string) => `select unnest('{${list}}'::numeric[]) as value`;
const END_OF_DAY = "select time '24:00' as value";
const QUERIES = [
  amounts("1.005,2,3"),
  amounts("1,2,3,1.005,5"),
  amounts("1,2,1.005"),
  END_OF_DAY,
  amounts("1,2,3"),
];

/** A cell that its type cannot hold, under pg-cursor and pg-query-stream. */
export function testStreams(session: Session): void {
  describe.each(["cursor", "stream"])("a bad cell in a %s", (kind) => {
    async function read(remedy: string, queries: string[]) {
      const plan = JSON.stringify({ config: session.server.config, kind, remedy, queries });
      const { stdout } = await promisify(execFile)(process.execPath, [SCRIPT, plan], { timeout: 20_000 });
      return JSON.parse(stdout);
    }

    it("ends the process, in spite of a catch", async () => {
      const crash = { code: 1, stdout: "", stderr: expect.stringContaining("InexactError") };
      await expect(read("none", QUERIES)).rejects.toMatchObject(crash);
    });

    it("fails the read under guardCursor, and leaves the connection and its transaction usable", async () => {
      expect(await read("guardCursor", QUERIES)).toEqual({
        outcomes: [
          ["failed: InexactError"],
          ["1.00", "2.00", "failed: InexactError"],
          ["1.00", "2.00", "failed: InexactError"],
          ["failed: OverflowError"],
          ["1.00", "2.00", "3.00"],
        ],
        portals: [],
      });
    });

    it("is handed to onError", async () => {
      const { outcomes } = await read("onError", [QUERIES[0], END_OF_DAY]);
      expect(outcomes).toEqual([["InexactError 1.005", "2.00", "3.00"], ["OverflowError 24:00:00"]]);
    });
  });

  it("a guarded cursor keeps failing, closes, and passes on results and the server's errors", async () => {
    const open = (text: string) => session.client.query(guardCursor(new Cursor(text)));
    const bad = open(END_OF_DAY);
    await expect(bad.read(1)).rejects.toThrow(/24:00:00/);
    await expect(bad.read(1)).rejects.toThrow(/24:00:00/);
    await bad.close();
    await expect(open("select 1 / 0").read(1)).rejects.toThrow(/division by zero/);
    const answer = await new Promise((resolve) =>
      open("select time '9:30'").read(5, (...all) => resolve(all)),
    );
    expect(answer).toMatchObject([null, [{ time: Time.of(9, 30) }], { rowCount: 1 }]);
  });
}
