import { onEachBackend } from "@denary/harness";
import { expect, it } from "vitest";
import { Price, readAll, rowsOf } from "./read.js";

const fileOf = (...cells) => `Item;Net\n${cells.map((cell) => `x;${cell}\n`).join("")}`;

onEachBackend(() => {
  it.each(["INR.500", "₨.500", "-USD.50", "(Ft.500)", "zł.50", "EUR.5E3", "元.50"])(
    "refuses %s, whose dot may end the currency",
    async (cell) => {
      for (const decimal of [undefined, "point", "comma", "either"]) {
        await expect(rowsOf(fileOf("1", cell), { Net: Price }, { decimal })).rejects.toMatchObject({
          name: "ParseError",
          line: 3,
          message: expect.stringContaining(`"${cell}" is ambiguous, as the dot may end`),
        });
      }
    },
  );

  it.each([
    ["Rs.500", "500.00"],
    ["500 kr.", "500.00"],
    ["500 Ft.", "500.00"],
    ["INR. 500", "500.00"],
    ["INR.1,500.25", "1500.25"],
    ["₨. 12,50", "12.50"],
    ["INR 0.50", "0.50"],
    ["$.50", "0.50"],
    ["R$.50", "0.50"],
  ])("reads %s as %s, with no other cell to show the mark", async (cell, value) => {
    expect(await rowsOf(fileOf(cell), { Net: Price })).toEqual([[value]]);
  });

  it.each([
    ["INR", ["Rs. 1", "Rs 2", "₹3", "₨ 4"]],
    ["DKK", ["1 kr.", "2 kr", "DKK 3"]],
    ["CHF", ["Fr. 1", "CHF 2"]],
    ["JPY", ["1円", "¥2", "￥3"]],
    ["USD", ["US$1", "$2"]],
    ["CAD", ["CA$1", "$2"]],
  ])("counts each spelling of %s, and skips another currency", async (currency, cells) => {
    const { rows, skipped } = await readAll(fileOf(...cells, "€9"), {
      columns: { Net: { type: Price, currency } },
    });
    expect(rows).toEqual(cells.map((_, index) => [`${index + 1}.00`]));
    expect(skipped).toEqual([{ line: cells.length + 2, reason: "currency" }]);
  });

  it.each([
    ["5%", '"5%" is not a number: unexpected "%"'],
    ["€5k", '"€5k" is not a number: unexpected word "k"'],
    ["$1.0005", '"$1.0005" does not fit 2 decimal places, so it needs a rounding mode'],
    ["1e30", '"1e30" exceeds the largest 64-bit value at scale 2'],
  ])("shows %s in its error as the file has it", async (cell, message) => {
    await expect(rowsOf(fileOf(cell), { Net: Price })).rejects.toMatchObject({
      message: `line 2, column Net: ${message}`,
    });
  });
});
