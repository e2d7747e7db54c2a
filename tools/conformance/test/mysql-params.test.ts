// mysqlParams without a server: what it refuses, and how it finds the driver.
import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { Decimal } from "@denary/decimal";
import { Money } from "@denary/money";
import { sqlParams } from "@denary/sql";
import { mysqlParams } from "@denary/sql/mysql2";
import { Duration, Time } from "@denary/time";
import driver from "mysql2/promise";
import oldDriver from "mysql2-old/promise";
import { describe, expect, it, onTestFinished } from "vitest";

const { NEWDECIMAL, LONGLONG, TIME } = driver.TypedParameter;
const named = (name) => expect.objectContaining({ name });
const TOO_OLD = /this mysql2 has no TypedParameter.*upgrade to 3\.27/;

it("types decimals, bigints and times, and leaves the rest and its argument alone", () => {
  const others = ["09:30", 1.5, Number.NaN, null, undefined, true, new Date(0), Buffer.of(1), { a: 1 }];
  const values = Object.freeze([Decimal.from("1.50e-7"), 5n, 2n ** 64n, Time.of(9, 30), ...others]);
  const params = mysqlParams(values);
  expect(params.slice(0, 4)).toMatchObject([
    NEWDECIMAL("0.000000150"),
    LONGLONG(5n),
    NEWDECIMAL("18446744073709551616"),
    TIME("09:30:00"),
  ]);
  for (const [index, other] of others.entries()) expect(params[4 + index]).toBe(other);
});

it("refuses what the server would change", () => {
  const decimals = ["NaN", "-Infinity", "1e65", "1e-65"].map((text) => Decimal.from(text));
  for (const value of [...decimals, 10n ** 65n, Duration.from("839h"), Duration.from("-839h")]) {
    expect(() => mysqlParams([value])).toThrow(named("OverflowError"));
    expect(() => mysqlParams([[value]])).toThrow(named("OverflowError"));
  }
});

it("rounds part of a microsecond only when told", () => {
  const tick = Time.from("09:30:00.000000999");
  expect(() => mysqlParams([tick])).toThrow(named("InexactError"));
  expect(() => mysqlParams([tick], { driver })).toThrow(named("InexactError"));
  expect(mysqlParams([tick], "floor")[0].value).toBe("09:30:00");
  expect(mysqlParams([tick], { driver, rounding: "ceil" })[0].value).toBe("09:30:00.000001");
});

it.each([sqlParams, mysqlParams])("refuses a Money, whose currency would be lost", (bind) => {
  const price = Money.from("1.50", "USD");
  expect(() => bind([price])).toThrow(/currency/);
  expect(() => bind([[price]])).toThrow(TypeError);
});

it("refuses bad arguments", () => {
  expect(() => mysqlParams({ amount: 1n })).toThrow("mysqlParams takes an array");
  expect(() => mysqlParams([], "nearest")).toThrow("nearest");
  expect(() => mysqlParams([], { driver, runding: "ceil" })).toThrow("runding");
  expect(() => mysqlParams([], { driver: "mysql2" })).toThrow("driver must be the mysql2 module");
  expect(() => mysqlParams([], { driver: oldDriver })).toThrow(TOO_OLD);
});

describe("in a project of its own", () => {
  const installed = (name) =>
    realpathSync(fileURLToPath(new URL(`../node_modules/${name}`, import.meta.url)));
  const PROGRAM = `
    import { mysqlParams, mysqlTypeCast } from "@denary/sql/mysql2";
    mysqlTypeCast();
    try { console.log(mysqlParams([1n])[0]); } catch (error) { console.log(error.message); }`;

  it.each([
    ["mysql2", /^LONGLONG\(1\)/],
    ["mysql2-old", TOO_OLD],
    [undefined, /cannot load mysql2/],
  ])("with %s as its mysql2", (mysql2, expected) => {
    const project = mkdtempSync(join(tmpdir(), "denary-mysql2-"));
    onTestFinished(() => rmSync(project, { recursive: true }));
    const modules = join(project, "node_modules");
    mkdirSync(join(modules, "@denary"), { recursive: true });
    for (const file of ["dist", "package.json"]) {
      cpSync(join(installed("@denary/sql"), file), join(modules, "@denary/sql", file), { recursive: true });
    }
    for (const name of ["@denary/core", "@denary/decimal", "@denary/time"])
      symlinkSync(installed(name), join(modules, name));
    if (mysql2) symlinkSync(installed(mysql2), join(modules, "mysql2"));
    const args = ["--input-type=module", "--eval", PROGRAM];
    expect(execFileSync(process.execPath, args, { cwd: project, env: {}, encoding: "utf8" })).toMatch(
      expected,
    );
  });
});
