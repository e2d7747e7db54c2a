// Calls every method of every type with operands of few digits and a huge exponent, and with huge counts.
import * as all from "./library.mjs";
import { measure, report } from "./measure.mjs";

const { Context, Decimal, Decimal64, Decimal96, Decimal128, Duration, Int256, Money } = all;
const EXTREMES = ["7e999999999", "-7e-999999999", "0e-999999999"];
const ARGUMENTS = [
  ...EXTREMES,
  3,
  999_999_999,
  -999_999_999,
  [1, "1e-999999999", 1],
  { places: 999_999_999 },
  { precision: 999_999_999 },
];

const receivers = {
  ...Object.fromEntries([...EXTREMES, "1.5"].map((text) => [`Decimal(${text})`, Decimal.from(text)])),
  math: all.math,
  math96: all.math96,
  ieeeMath: all.ieeeMath,
  bcd: all.bcd,
  unscaled: all.unscaled,
  postgres: all.postgres,
  mysql: all.mysql,
  tds: all.tds,
  sqlite: all.sqlite,
  Decimal,
  Decimal64,
  Decimal96,
  Duration,
  Int256,
  Money,
  context: new Context({ traps: [] }),
  widestContext: new Context({ precision: 999_999_999, emax: 999_999_999, emin: -999_999_999, traps: [] }),
  decimal96: Decimal96.from("1.5"),
  decimal128: Decimal128.from("1.5"),
  duration: Duration.from("1h"),
  money: Money.from("1.01"),
  unbounded: all.Unbounded.from("1.01"),
  column: all.DecimalColumn.from(Money, [1, null, "2.5"]),
  divisor: all.constDivisor(all.Int64, 7n),
  "Decimal96.saturating": Decimal96.saturating,
  "Money.wrapping": Money.wrapping,
  "Money.saturating": Money.saturating,
  "Int256.wrapping": Int256.wrapping,
  "Int256.saturating": Int256.saturating,
};

function* methodsOf(receiver) {
  const roots = [null, Object.prototype, Function.prototype];
  for (let owner = receiver; !roots.includes(owner); owner = Object.getPrototypeOf(owner)) {
    for (const name of Object.getOwnPropertyNames(owner)) {
      if (/^(?!constructor)[a-z]/.test(name) && typeof receiver[name] === "function") yield name;
    }
  }
}

const lists = ARGUMENTS.flatMap((a) => [[a], ...ARGUMENTS.map((b) => [a, b, a])]);
Error.stackTraceLimit = 0;

for (const [label, receiver] of Object.entries(receivers)) {
  for (const method of methodsOf(receiver)) {
    const arity = /^(fma|mulDiv|clamp)$/.test(method) ? 3 : 2;
    const results = lists.map((list) => {
      const args = list.slice(0, arity);
      return { args, ...measure(() => receiver[method](...args)) };
    });
    // The engine's own refusals mean that a huge allocation was tried.
    const crash = results.find(({ message }) =>
      /Maximum BigInt|Invalid \w+ length|allocation|stack/.test(message),
    );
    const slowest = results.reduce((a, b) => (a.milliseconds > b.milliseconds ? a : b));
    const { args, ...worst } = crash ?? slowest;
    report({ name: `${label}.${method}(${JSON.stringify(args).slice(1, -1)})`, ...worst, crashed: !!crash });
  }
}
