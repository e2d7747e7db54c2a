import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, describe, expect, test } from "vitest";

const MAIN = fileURLToPath(new URL("../dist/main.js", import.meta.url));
const HEADER = "Quantity,UnitPrice\n";
const folder = mkdtempSync(join(tmpdir(), "denary-invoices-"));
afterAll(() => rmSync(folder, { recursive: true }));

function run(args, nodeFlags = []) {
  return spawnSync(process.execPath, [...nodeFlags, MAIN, ...args], { cwd: folder, encoding: "utf8" });
}

function runOn(csv, args = [], nodeFlags = []) {
  writeFileSync(join(folder, "lines.csv"), csv);
  return run(["lines.csv", "--json", ...args], nodeFlags);
}

function expectRefusal({ status, stdout, stderr }, message) {
  expect({ status, stdout }).toEqual({ status: 1, stdout: "" });
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at /m);
}

// The sample's totals were computed with Python's decimal module.
describe("the sample", () => {
  test("gives one line of JSON", () => {
    expect(run(["--json"])).toMatchObject({
      status: 0,
      stderr: "",
      stdout: '{"lines":12,"net":"196.47","vat":"34.36","gross":"230.83","backend":"wasm"}\n',
    });
  });

  test("gives the table that the README shows", () => {
    const { stdout } = run([]);
    expect(stdout).toMatch(/Gross +230\.83 +230\.\d+/);
    expect(readFileSync(new URL("../README.md", import.meta.url), "utf8")).toContain(stdout);
  });

  test.each([
    ["0.2", "39.30"],
    ["0", "0.00"],
    ["1", "196.47"],
  ])("at --vat %s has VAT of %s", (rate, vat) => {
    expect(JSON.parse(run(["--json", "--vat", rate]).stdout).vat).toBe(vat);
  });

  test("has the same totals without WebAssembly", () => {
    const totals = JSON.parse(run(["--json"], ["--jitless"]).stdout);
    expect(totals).toMatchObject({ gross: "230.83", backend: "js" });
  });
});

test.each([
  ["no lines", "", "0.00", "0.00"],
  ["ties in the line", "1,0.005\n1,0.025\n1,1.015", "1.04", "0.18"],
  ["ties in the VAT", "3,0.20\n7,0.20", "2.00", "0.34"],
  ["a return", "-3,0.20", "-0.60", "-0.10"],
  ["a product just above a tie", "0.500001,0.01", "0.01", "0.00"],
  ["totals beyond 64 bits", "1e6,9e10\n1e6,9e10", "180000000000000000.00", "31500000000000000.00"],
])("totals %s", (_name, rows, net, vat) => {
  expect(JSON.parse(runOn(HEADER + rows).stdout)).toMatchObject({ net, vat });
});

test("reads a byte order mark, mixed line ends, blank lines, quotes and spaces", () => {
  const csv = '\uFEFFUnitPrice,Note, Quantity\r\n"2.50","a,\r\nb",2\r\n\r\n 1.00 ,7" frame,3\n\n';
  expect(JSON.parse(runOn(csv).stdout)).toMatchObject({ lines: 2, net: "8.00", vat: "1.40" });
});

describe("net totals by hour", () => {
  function hoursOf(csv) {
    writeFileSync(join(folder, "dated.csv"), csv);
    const { status, stdout } = run(["dated.csv"]);
    expect(status).toBe(0);
    return stdout.trim().split("\n\n")[2]?.replace(/ +/g, " ").split("\n").slice(1);
  }

  test.each([
    [
      "the edges of hours",
      "2010-12-01 23:59:59.999999999,1,1\n2010-12-02 00:00,1,2",
      ["00:00 2.00", "23:00 1.00"],
    ],
    [
      "several dates, each line rounded",
      "2010-12-01 08:00,1,0.015\n2011-01-05 08:59,1,0.015",
      ["08:00 0.04"],
    ],
    ["12-hour clocks", "12/1/2010 8:26 PM,1,1\n12/1/2010 12:05 am,1,2", ["00:00 2.00", "20:00 1.00"]],
    ["UTC offsets", "2010-12-01T08:26:00Z,1,1\n2010-12-01T08:26-05:00,1,2", ["08:00 3.00"]],
    ["lines without a time", "2010-12-01,1,1\n,1,2\n2010-12-01 09:00,-1,4", ["09:00 -4.00", "No time 3.00"]],
    ["several batches", "2010-12-01 08:26,3,0.20\n".repeat(5000), ["08:00 3000.00"]],
  ])("cover %s", (_name, rows, hours) => {
    expect(hoursOf(`InvoiceDate,${HEADER}${rows}`)).toEqual(hours);
  });

  test("are left out when no line has a time", () => {
    expect(hoursOf(`${HEADER}1,1`)).toBeUndefined();
    expect(hoursOf(`InvoiceDate,${HEADER}2010-12-01,1,1`)).toBeUndefined();
  });
});

test("streams a file whose lines would not fit in its heap, and whose last line shows the decimal mark", () => {
  const csv = `Quantity;UnitPrice\n1,500;2\n${"3;2\n".repeat(200_000)}1;0,5`;
  const { stdout } = runOn(csv, [], ["--max-old-space-size=24"]);
  expect(JSON.parse(stdout)).toMatchObject({ lines: 200_002, net: "1200003.50", vat: "210000.61" });
});

test("reports a row of totals beside the JSON, not in it", () => {
  expect(runOn(`Item,${HEADER}a,1,2\nb,3,4\nTotal,4,6`)).toMatchObject({
    status: 0,
    stdout: '{"lines":2,"net":"14.00","vat":"2.45","gross":"16.45","backend":"wasm"}\n',
    stderr: "lines.csv: left out a row of totals on line 4\n",
  });
});

test.skipIf(process.platform === "win32")("reads a pipe", () => {
  writeFileSync(join(folder, "piped.csv"), "Quantity;UnitPrice\n1,500;2\n1;0,5");
  const script = 'cat piped.csv | "$0" "$1" /dev/stdin --json';
  const { stdout } = spawnSync("sh", ["-c", script, process.execPath, MAIN], {
    cwd: folder,
    encoding: "utf8",
  });
  expect(JSON.parse(stdout)).toMatchObject({ lines: 2, net: "3.50" });
});

test.each([
  ["an empty file", "", "line 1: expected the columns Quantity and UnitPrice"],
  ["a missing column", "Quantity,Price\n", "line 1: no column UnitPrice"],
  ["a repeated column", "Quantity,UnitPrice,Quantity\n", "line 1: column Quantity appears twice"],
  ["a word", `${HEADER}1,2\n\nsix,2`, "lines.csv: line 4, column Quantity"],
  ["an empty cell", `${HEADER}1,`, "line 2, column UnitPrice: the cell is empty"],
  ["five decimals", `${HEADER}1,0.00001`, "line 2, column UnitPrice"],
  ["an impossible time", `InvoiceDate,${HEADER}2010-12-01 25:00,1,1`, "line 2, column InvoiceDate"],
  ["a short line", `${HEADER}1`, "line 2, column UnitPrice: expected 2 cells, found 1"],
  ["a stray comma", `${HEADER}1,2,50`, "line 2, column 3: expected 2 cells, found 3"],
  ["an unclosed quote", `${HEADER}1,1\n1,"2\n3,4\n5,6`, "line 3, column 2: a quote is never closed"],
  ["an endless cell", `${HEADER}1,"${"2".repeat(2 ** 25)}`, "line 2, column 2: a row exceeds the limit"],
  ["a cell below quoted line breaks", `Note,${HEADER}"a\r\nb",1,2\n"c\nd",1,x`, "line 5, column UnitPrice"],
  ["an overflow in a later batch", `${HEADER}${"1,1\n".repeat(5000)}1e12,1e12`, "line 5002, columns"],
])("refuses %s", (_name, csv, message) => {
  expectRefusal(runOn(csv), message);
});

test.each([
  [["absent.csv"], "absent.csv: no such file"],
  [["."], "EISDIR"],
  [["a.csv", "b.csv"], "Expected one file"],
  [["--vat", "20"], "0.2 for 20%"],
  [["--vat=-0.1"], "from 0 to 1"],
  [["--vat", "high"], '"high"'],
  [["--decimal", "dot"], "point or comma or either"],
  [["--tax"], "--tax"],
])("refuses the arguments %j", (args, message) => {
  expectRefusal(run(args), message);
});
