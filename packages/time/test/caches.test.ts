import { Time } from "@denary/time";
import { expect, it, vi } from "vitest";

const time = Time.from("21:05:09.125");
const date = new Date("1970-01-01T21:05:09.125Z");
const expected = (locales, options) => date.toLocaleTimeString(locales, { ...options, timeZone: "UTC" });

it("writes what a Date does, for each locale and options, the first time and again", () => {
  const settings = [
    undefined,
    { hour12: false },
    { hour12: "false" },
    { hour: undefined },
    { hour: "2-digit" },
    { minute: "2-digit" },
    { dayPeriod: "long" },
    { fractionalSecondDigits: 2 },
    { timeStyle: "short" },
    { numberingSystem: "arab" },
  ];
  for (const locales of [undefined, "en", "de", "ja", "ar-EG", ["zxx", "fi"], [], new Intl.Locale("ko")]) {
    for (const options of [...settings, ...settings])
      expect(time.toLocaleString(locales, options)).toBe(expected(locales, options));
  }
});

it("follows locales and options that change between calls", () => {
  let style = "short";
  const locales = ["en"];
  const options = { timeStyle: "short" };
  const indirect = { timeStyle: { toString: () => style } };
  time.toLocaleString(locales, options);
  time.toLocaleString("de", indirect);
  locales[0] = "de";
  expect(time.toLocaleString(locales, options)).toBe("21:05");
  options.timeStyle = style = "medium";
  expect(time.toLocaleString(locales, options)).toBe("21:05:09");
  expect(time.toLocaleString("de", indirect)).toBe("21:05:09");
  time.toLocaleString(["de", "en"]);
  expect(() => time.toLocaleString("de,en")).toThrow(RangeError);
});

it("keeps a formatter for equal settings, until many others have passed", () => {
  const Real = Intl.DateTimeFormat;
  const [kept, made] = [new Real(), vi.fn()];
  Intl.DateTimeFormat = new Proxy(Real, { construct: () => made() ?? kept });
  try {
    const write = () => time.toLocaleString(new Intl.Locale("sv"), { hourCycle: "h11" });
    write();
    write();
    expect(made).toHaveBeenCalledTimes(1);
    for (let count = 0; count < 1000; count++) time.toLocaleString(`sv-x-${count}`);
    made.mockClear();
    write();
    expect(made).toHaveBeenCalledTimes(1);
  } finally {
    Intl.DateTimeFormat = Real;
  }
});

it("writes and reads more patterns than it keeps", () => {
  for (let count = 0; count < 2500; count++) {
    const [pattern, text] = [`${count % 1200} HH:mm:ss.SSS`, `${count % 1200} 21:05:09.125`];
    expect(time.format(pattern)).toBe(text);
    expect(Time.parse(text, pattern).eq(time)).toBe(true);
  }
});
