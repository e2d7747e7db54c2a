import { everyLocale, onEachBackend, runs } from "@denary/harness";
import { Time } from "@denary/time";
import { expect, it } from "vitest";
import { rowsOf } from "./read.js";

/** The cell's time as text, null, or the name of the error. */
const read = (cell) =>
  rowsOf(`Item\tWhen\nx\t${cell}\n`, { When: Time }, { delimiter: "\t" }).then(
    ([[time]]) => time,
    (error) => error.name,
  );

onEachBackend(() => {
  it.each([
    ["2024/3/1 晚上9:30:00", "21:30:00"],
    ["凌晨12:30", "00:30:00"],
    ["中午12:30", "12:30:00"],
    ["1.03.2024 ÖS 3:30", "15:30:00"],
    ["2024. 03. 01. du. 3:30", "15:30:00"],
    ["1.3.2024 klo 14.30.05", "14:30:05"],
    ["1. marts 2024 kl. 00.30", "00:30:00"],
    ["2024-03-01 14 h 30 min 05 s", "14:30:05"],
    ["中午1:26", "13:26:00"],
    ["中午11:30", "11:30:00"],
    ["晚上21:30", "21:30:00"],
    ["晚上1:30", "01:30:00"],
    ["凌晨00:30", "00:30:00"],
    ["午後0:30", "12:30:00"],
    ["2024/3/1 am 12:30", "00:30:00"],
    ["8h26", "08:26:00"],
    ["2024年3月1日 午後2時30分", "14:30:00"],
  ])("reads %s as %s", async (cell, time) => expect(await read(cell)).toBe(time));

  it.each([
    "9 pm",
    "T093000",
    "2024-03-01 0930",
    "20240301T09",
    "09:30:00,5",
    "2024-03-01T09:30+01:00[Europe/Paris]",
    "09:30[UTC]",
  ])("reads %s as Time.from does", async (cell) => expect(await read(cell)).toBe(`${Time.from(cell)}`));

  it.each(["1 Mar 2024", "01.03.24", "3/1", "2024年3月1日", "2024-03-01+01:00", "20240301"])(
    "takes %s for a date with no time",
    async (cell) => expect(await read(cell)).toBeNull(),
  );

  it.each([
    "8.26",
    "0.375",
    "8.26 pm",
    "14.30.00",
    "2024-03-01-09.30.00.000000",
    "0930",
    "晚上12:30",
    "上午14:30",
    "1 Mawrth 2024 am 12:30",
  ])("refuses %s, and does not lose or guess its time", async (cell) => {
    expect(await read(cell)).toBe("ParseError");
  });
});

it("reads a time as any locale writes it, or refuses it", { timeout: 60_000 * runs(1) }, async () => {
  const styles = [
    { timeStyle: "short" },
    { dateStyle: "short", timeStyle: "medium" },
    { dateStyle: "long", timeStyle: "short" },
  ];
  const expected = new Map();
  for (const locale of everyLocale()) {
    for (const style of styles) {
      const { format } = new Intl.DateTimeFormat(locale, { ...style, timeZone: "UTC" });
      for (const clock of ["00:30:00", "12:30:00", "21:30:00"])
        expected.set(format(new Date(`2024-03-01T${clock}Z`)), clock);
    }
  }
  let refused = 0;
  for (const [cell, clock] of expected) {
    const time = await read(cell);
    if (time === "ParseError") refused++;
    else expect(time, cell).toBe(clock);
  }
  expect(refused).toBeLessThan(expected.size / 2);
});
