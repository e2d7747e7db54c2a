// Everyday calls that are not arithmetic on two values.
import { canonicalText, decimalText } from "../src/decimal-text.js";
import { BATCH, each, pairwise } from "../src/elementwise.js";
import { draw } from "../src/random.js";
import { atLeast, atMost, type Row, type Suite } from "../src/suite.js";

const cents = (seed = 1): bigint[] => draw(BATCH, seed, (random) => random.digits(3, 8));
const amounts = (seed = 1): string[] => cents(seed).map((units) => decimalText(units, 2));
const canonical = (value: unknown): string => canonicalText(String(value));

async function moneyType() {
  const { fixedDecimal } = await import("@denary/fixed-decimal");
  return fixedDecimal({ scale: 2 });
}

/** Denary gets new options at each call, as when they are written inline. Intl gets doubles, its quickest input. */
function localeRow(name: string, options: () => Intl.NumberFormatOptions | undefined): Row {
  return {
    name: `toLocaleString/${name}`,
    contenders: {
      async denary() {
        const { from } = await moneyType();
        return each(
          amounts().map((text) => from(text)),
          (value) => value.toLocaleString("de", options()),
        );
      },
      "a kept Intl.NumberFormat"() {
        const format = new Intl.NumberFormat("de", { minimumFractionDigits: 2, ...options() });
        return each(amounts().map(Number), (value) => format.format(value));
      },
    },
    targets: [atMost(2)],
  };
}

function euroTexts(): string[] {
  const format = new Intl.NumberFormat("de", { style: "currency", currency: "EUR" });
  return amounts().map((text) => format.format(Number(text)));
}

const parseRow: Row = {
  name: "parseLocalized",
  contenders: {
    async denary() {
      const { parseLocalized } = await import("@denary/core");
      return each(
        euroTexts(),
        (text) => parseLocalized(text, { locale: "de", currency: "EUR" }),
        ({ coefficient, exponent }) => decimalText(coefficient, -exponent),
      );
    },
    async "currency.js"() {
      const { default: currency } = await import("currency.js");
      return each(euroTexts(), (text) => currency(text, { separator: ".", decimal: ",", symbol: "€" }));
    },
  },
  targets: [atLeast(3)],
};

/** Good texts, and ways to spoil one. */
interface Texts {
  good(): string[];
  spoilers: readonly ((text: string) => string)[];
}

const SPOILERS = [() => "", () => "n/a", (text: string) => `${text} kg`, (text: string) => `$${text}`];
const AMOUNTS: Texts = { good: amounts, spoilers: [...SPOILERS, (text) => `${text},5`] };
const INTEGERS: Texts = { ...AMOUNTS, good: () => cents().map(String) };
const TIMES: Texts = {
  good: () => draw(BATCH, 1, (random) => [23, 59, 59].map((most) => random.integer(10, most)).join(":")),
  spoilers: [...SPOILERS, (text) => `3${text.slice(1)}`],
};
const DURATIONS: Texts = {
  good: () =>
    draw(BATCH, 1, (random) => ["PT", random.integer(0, 47), "H", random.integer(0, 59), "M"].join("")),
  spoilers: SPOILERS,
};

function tryFromRow(
  name: string,
  { good, spoilers }: Texts,
  load: () => Promise<{ tryFrom(text: string): unknown }>,
): Row {
  // Joined, so that each is one flat string such as a file reader gives.
  const bad = () => good().map((text, index) => [...spoilers[index % spoilers.length](text)].join(""));
  const contender = (texts: () => string[], isGood: boolean) => async () => {
    const type = await load();
    return each(
      texts(),
      (text) => type.tryFrom(text),
      (value) => (value !== undefined) === isGood,
    );
  };
  return {
    name: `tryFrom/${name}`,
    contenders: { denary: contender(bad, false), "denary, good text": contender(good, true) },
    targets: [atMost(4, "denary, good text")],
  };
}

const allocateRow: Row = {
  name: "allocate in three",
  contenders: {
    async denary() {
      const { from } = await moneyType();
      return each(
        amounts().map((text) => from(text)),
        (value) => value.allocate([1, 1, 1]),
        (shares) => shares.map((share) => share.toUnits()).join(),
      );
    },
    async "dinero.js"() {
      const { allocate, dinero, toSnapshot } = await import("dinero.js");
      const { EUR } = await import("dinero.js/currencies");
      return each(
        cents().map((units) => dinero({ amount: Number(units), currency: EUR })),
        (value) => allocate(value, [1, 1, 1]),
        (shares) => shares.map((share) => toSnapshot(share).amount).join(),
      );
    },
  },
  targets: [atLeast(5)],
  note: "The weights are equal, since the two give spare cents to different shares otherwise.",
};

const widemulRow: Row = {
  name: "widemul",
  contenders: {
    async denary() {
      const { from } = await moneyType();
      const [left, right] = [1, 2].map((seed) => amounts(seed).map((text) => from(text)));
      return pairwise(left, right, (a, b) => a.widemul(b), canonical);
    },
    async "big.js"() {
      const { default: Big } = await import("big.js");
      const [left, right] = [1, 2].map((seed) => amounts(seed).map((text) => new Big(text)));
      return pairwise(left, right, (a, b) => a.times(b), canonical);
    },
  },
  targets: [atLeast(1)],
};

export default {
  rows: [
    localeRow("plain", () => undefined),
    localeRow("currency", () => ({ style: "currency", currency: "EUR" })),
    parseRow,
    tryFromRow("FixedDecimal", AMOUNTS, moneyType),
    tryFromRow("Decimal", AMOUNTS, async () => (await import("@denary/decimal")).Decimal),
    tryFromRow("Decimal64", AMOUNTS, async () => (await import("@denary/ieee-decimal")).Decimal64),
    tryFromRow("Decimal96", AMOUNTS, async () => (await import("@denary/decimal96")).Decimal96),
    tryFromRow("Int128", INTEGERS, async () => (await import("@denary/wide-int")).Int128),
    tryFromRow("Time", TIMES, async () => (await import("@denary/time")).Time),
    tryFromRow("Duration", DURATIONS, async () => (await import("@denary/time")).Duration),
    allocateRow,
    widemulRow,
  ],
} satisfies Suite;
