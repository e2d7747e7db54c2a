import { expect, it } from "vitest";
import { closeStatement } from "../src/statement.js";

const HEADER = "Date,Account,Debit,Credit,Balance";
const close = (lines) => closeStatement(new Blob([[HEADER, ...lines].join("\n")]));
const text = (cents) => (cents / 100).toFixed(2);

/** Several batches, with a balance on every third line, and the totals in whole cents. */
function statement() {
  const totals = new Map();
  let balance = 12_345;
  const lines = Array.from({ length: 40_000 }, (_, row) => {
    const key = `2026-0${1 + Math.floor(row / 15_000)},${["Rent", "Sales", "Stock"][((row * row) % 7) % 3]}`;
    const cents = ((row * 7919) % 20_001) - 10_000;
    const [count, debits, credits] = totals.get(key) ?? [0, 0, 0];
    totals.set(key, [count + 1, debits + Math.max(0, -cents), credits + Math.max(0, cents)]);
    balance += cents;
    const amounts = cents < 0 ? `${text(-cents)},` : `,${text(cents)}`;
    return `${key.replace(",", "-15,")},${amounts},${row % 3 === 2 ? text(balance) : ""}`;
  });
  const expected = Array.from(
    totals,
    ([key, [count, debits, credits]]) => `${key},${count},${[debits, credits, credits - debits].map(text)}`,
  );
  return { lines, expected };
}

it("totals each month and account", async () => {
  const { lines, expected } = statement();
  expect((await close(lines)).map(String)).toEqual(expected);
});

it("names the first balance after a line that is missing", async () => {
  await expect(close(statement().lines.toSpliced(30_000, 1))).rejects.toThrow(/^line 30003: the balance is/);
  await expect(close(["2026-01-02,a,1.00,,9.00", "2026-01-03,a,,2.50,11.49"])).rejects.toThrow(
    "line 3: the balance is 11.49, but the lines give 11.50",
  );
});

it("closes a statement with no lines or no balances, and refuses a date in another form", async () => {
  expect(await close([])).toEqual([]);
  expect(String(await close(["2026-01-02,a,1.00,,"]))).toBe("2026-01,a,1,1.00,0.00,-1.00");
  await expect(close(["02/01/2026,a,1.00,,9.00"])).rejects.toThrow("not a date");
});
