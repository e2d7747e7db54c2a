// One table, saved with any mix of the habits that exports have. It comes back whole, or is refused.
import { isUtf8 } from "node:buffer";
import { onEachBackend, sample } from "@denary/harness";
import { Time } from "@denary/time";
import fc from "fast-check";
import { expect, it } from "vitest";
import { inChunks, Price, rowsOf } from "./read.js";

const TABLE = [
  ["NESCAFÉ®", "-3000.00", "08:26:00"],
  ["Gross, Net, Tax", "1250.75", "20:26:00"],
  ["Müller; „Gruß“", "-4.50", "00:00:30"],
  ['12" pipe', "0.00", null],
  ["two\nlines", "1234567.89", "12:34:56"],
];

const WINDOWS_1252 = { "€": "\x80", "„": "\x84", "“": "\x93" };

const ENCODINGS = {
  "utf-8": (text) => Buffer.from(text),
  "utf-8 with a mark": (text) => Buffer.from(`\ufeff${text}`),
  "utf-16": (text) => Buffer.from(text, "utf16le"),
  "windows-1252": (text) =>
    Buffer.from(
      text.replace(/[€„“]/g, (sign) => WINDOWS_1252[sign]),
      "latin1",
    ),
};

const SIGNS = {
  minus: (text, isNegative) => (isNegative ? `-${text}` : text),
  plus: (text, isNegative) => (isNegative ? "-" : "+") + text,
  after: (text, isNegative) => (isNegative ? `${text}-` : text),
  brackets: (text, isNegative) => (isNegative ? `(${text})` : text),
  words: (text, isNegative) => `${text} ${isNegative ? "DR" : "CR"}`,
};

const CLOCKS = {
  plain: [(time) => time],
  stamp: [(time) => `2026-01-02T${time}Z`],
  digits: [(time) => time.replaceAll(":", ""), { pattern: "HHmmss" }],
  count: [(time) => `${Date.parse(`1970-01-01T${time}Z`)}`, { unit: "milliseconds" }],
};

const one = (...choices) => fc.constantFrom(...choices);

const habits = fc.record({
  rows: fc.shuffledSubarray(TABLE, { minLength: 1 }),
  order: fc.shuffledSubarray([0, 1, 2], { minLength: 3 }),
  encoding: one(...Object.keys(ENCODINGS)),
  delimiter: one(",", ";", "\t", "|"),
  lineEnd: one("\n", "\r\n"),
  quotesAll: fc.boolean(),
  header: one("Net", "Net, EUR", "Net (€)", "none", "twice"),
  hasTitle: fc.boolean(),
  spare: one("none", "rows", "header", "both"),
  hasFooter: fc.boolean(),
  mark: one(".", ","),
  isGrouped: fc.boolean(),
  dropsZeros: fc.boolean(),
  sign: one(...Object.keys(SIGNS)),
  currency: one("#", "€#", "#\u00a0€", "EUR #"),
  guard: one("#", "#", "'#", '="#"'),
  clock: one(...Object.keys(CLOCKS)),
  chunk: one(7, 4096),
});

function spelled(amount, { mark, isGrouped, dropsZeros, sign, currency, guard }) {
  const [whole, cents] = amount.replace("-", "").split(".");
  const digits = isGrouped ? whole.replace(/\B(?=(\d{3})+$)/g, mark === "." ? "," : ".") : whole;
  const number = dropsZeros && cents === "00" ? digits : digits + mark + cents;
  return guard.replace("#", SIGNS[sign](currency.replace("#", number), amount.startsWith("-")));
}

function saved(habit) {
  const { order, delimiter, header, spare } = habit;
  const quoted = (cell) =>
    habit.quotesAll || cell.includes(delimiter) || /^"|\n/.test(cell)
      ? `"${cell.replaceAll('"', '""')}"`
      : cell;
  const line = (cells, hasSpare) =>
    [...order.map((at) => cells[at]), ...(hasSpare ? [""] : [])].map(quoted).join(delimiter);
  const names = line(
    ["Item", header.startsWith("Net") ? header : "Net", "At"],
    spare === "header" || spare === "both",
  );
  const rows = habit.rows.map(([item, net, time]) =>
    line(
      [item, spelled(net, habit), time ? CLOCKS[habit.clock][0](time) : ""],
      spare === "rows" || spare === "both",
    ),
  );
  if (header === "twice") rows.splice(1, 0, names);
  const head = header === "none" ? [] : habit.hasTitle ? ["Statement, Net; 2026", "", names] : [names];
  return [...head, ...rows, ...(habit.hasFooter ? ["End of statement"] : [])].join(habit.lineEnd);
}

/** The least that a caller must say, and then all that can be said. */
function optionsFor(habit) {
  const place = (at) => (habit.header === "none" ? { position: habit.order.indexOf(at) + 1 } : {});
  const markers = habit.sign === "words" && { negativeMarkers: ["DR"], positiveMarkers: ["CR"] };
  const columns = {
    Item: { type: String, ...place(0) },
    Net: { type: Price, ...place(1), ...markers },
    At: { type: Time, ...place(2), ...CLOCKS[habit.clock][1] },
  };
  const least = {
    headerLine: habit.header === "none" ? false : undefined,
    raggedRows: habit.hasFooter ? "skip" : undefined,
  };
  const encoding = habit.encoding === "windows-1252" ? habit.encoding : undefined;
  return [
    columns,
    least,
    { ...least, encoding, delimiter: habit.delimiter, decimal: habit.mark === "." ? "point" : "comma" },
  ];
}

onEachBackend(() => {
  it("reads a table however it was saved, or names the option that settles it", async () => {
    const all = sample(habits, 1500);
    let refused = 0;
    for (const habit of all) {
      const text = saved(habit);
      const bytes = ENCODINGS[habit.encoding](text);
      // With no other letter beyond ASCII, these bytes are a file in UTF-8 too, and are read as one.
      if (habit.encoding === "windows-1252" && text.includes("É®") && isUtf8(bytes)) continue;
      // Where commas stand between the cells and no number shows its mark, a bare 1.234 has a decimal point.
      if (habit.delimiter === "," && /3\.000(?!,00")/.test(text) && habit.rows.length === 1) continue;
      const [columns, least, most] = optionsFor(habit);
      const read = (options) => rowsOf(inChunks(bytes, [habit.chunk]), columns, options);
      const rows = await read(least).catch((error) => {
        expect(["decimal", "delimiter", "encoding", "raggedRows"], `${error.message}\n${text}`).toContain(
          error.option,
        );
        refused++;
        return read(most).catch((error) => error.message);
      });
      expect(rows, `${habit.encoding}\n${text}`).toEqual(habit.rows);
    }
    expect(refused / all.length).toBeLessThan(0.05);
  });
});
