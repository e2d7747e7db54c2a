// Amounts in euros. Ties go away from zero, the one rule that all three libraries have.
import type { ExchangeRate, Money } from "@denary/money";
import { decimalText } from "../src/decimal-text.js";
import { BATCH, each, pairwise } from "../src/elementwise.js";
import { draw } from "../src/random.js";
import { atLeast, atMost, type Contender, type Row, type Suite, type Work } from "../src/suite.js";

/** One library's calls, used as its docs advise. A rate is given in ten-thousandths. */
interface Library<Amount, Rate> {
  euros(cents: number): Amount;
  rate(tenThousandths: number): Rate;
  minorUnits(amount: Amount): bigint | number;
  add(a: Amount, b: Amount): Amount;
  multiply(amount: Amount, rate: Rate): Amount;
  allocate?(amount: Amount): Amount[];
  toYen?(amount: Amount, rate: Rate): Amount;
}

const library = <Amount, Rate>(calls: Library<Amount, Rate>): Library<unknown, unknown> => calls;

const LIBRARIES: Record<string, () => Promise<Library<unknown, unknown>>> = {
  async denary() {
    const { Money } = await import("@denary/money");
    const { fixedDecimal } = await import("@denary/fixed-decimal");
    return library({
      euros: (cents) => Money.fromMinorUnits(cents, "EUR" as string),
      rate: fixedDecimal({ scale: 4 }).fromUnits,
      minorUnits: (amount) => amount.toMinorUnits(),
      add: (a, b) => a.add(b),
      multiply: (amount, rate) => amount.mul(rate, "halfExpand"),
      allocate: (amount) => amount.allocate([1, 1, 1]),
      toYen: (amount, rate) => amount.convert(rate, "JPY", "halfExpand"),
    });
  },
  async "denary FixedDecimal"() {
    const { fixedDecimal } = await import("@denary/fixed-decimal");
    return library({
      euros: fixedDecimal({ scale: 2 }).fromUnits,
      rate: fixedDecimal({ scale: 4 }).fromUnits,
      minorUnits: (amount) => amount.toUnits(),
      add: (a, b) => a.add(b),
      multiply: (amount, rate) => amount.mul(rate, "halfExpand"),
    });
  },
  async "denary plain"() {
    const { add, fromMinorUnits, mul, toMinorUnits } = await import("@denary/money/plain");
    return library({
      euros: (cents) => fromMinorUnits(cents, "EUR"),
      rate: (tenThousandths) => decimalText(BigInt(tenThousandths), 4),
      minorUnits: (amount) => toMinorUnits(amount),
      add: (a, b) => add(a, b),
      multiply: (amount, rate) => mul(amount, rate, "halfExpand"),
    });
  },
  async "denary ExchangeRate"() {
    const { exchangeRate } = await import("@denary/money");
    return library<Money, ExchangeRate>({
      ...((await LIBRARIES.denary()) as Library<Money, never>),
      rate: (tenThousandths) => exchangeRate("EUR", "JPY", decimalText(BigInt(tenThousandths), 4)),
      toYen: (amount, rate) => amount.convert(rate, "halfExpand"),
    });
  },
  async "dinero.js"() {
    const { add, allocate, convert, dinero, halfAwayFromZero, multiply, toSnapshot, transformScale } =
      await import("dinero.js");
    const { EUR, JPY } = await import("dinero.js/currencies");
    return library({
      euros: (amount) => dinero({ amount, currency: EUR as typeof EUR | typeof JPY }),
      rate: (amount) => ({ amount, scale: 4 }),
      minorUnits: (amount) => toSnapshot(amount).amount,
      add: (a, b) => add(a, b),
      multiply: (amount, rate) => transformScale(multiply(amount, rate), 2, halfAwayFromZero),
      allocate: (amount) => allocate(amount, [1, 1, 1]),
      toYen: (amount, rate) => transformScale(convert(amount, JPY, { JPY: rate }), 0, halfAwayFromZero),
    });
  },
  async "currency.js"() {
    const { default: currency } = await import("currency.js");
    return library({
      euros: (cents) => currency(decimalText(BigInt(cents), 2)),
      rate: (tenThousandths) => Number(decimalText(BigInt(tenThousandths), 4)),
      minorUnits: (amount) => amount.intValue,
      add: (a, b) => a.add(b),
      multiply: (amount, rate) => amount.multiply(rate),
      allocate: (amount) => amount.distribute(3),
      toYen: (amount, rate) => currency(amount.value * rate, { precision: 0 }),
    });
  },
};

const cents = (seed: number): number[] => draw(BATCH, seed, (random) => random.integer(100, 9_999_999));

/** Rates from `least` to twice that. currency.js works in doubles, so a product close to a tie is passed over. */
function ratesFor(amounts: number[], least: number, unit: number): number[] {
  const rates = draw(BATCH, 3, (random) => random.integer(least, 2 * least));
  const isNearTie = (product: number): boolean => Math.abs((product % unit) / unit - 0.5) < 0.001;
  return rates.map(
    (rate, index) =>
      [0, 1, 2, 3, 5].map((step) => rate + step).find((each) => !isNearTie(each * amounts[index])) ?? least,
  );
}

const JOBS: Record<string, (calls: Library<unknown, unknown>) => Work> = {
  add: ({ euros, add, minorUnits }) =>
    pairwise(
      cents(1).map((each) => euros(each)),
      cents(2).map((each) => euros(each)),
      add,
      minorUnits,
    ),
  "multiply and round": ({ euros, rate, multiply, minorUnits }) =>
    pairwise(
      cents(1).map((each) => euros(each)),
      ratesFor(cents(1), 1000, 1e4).map((each) => rate(each)),
      multiply,
      minorUnits,
    ),
  allocate: ({ euros, allocate, minorUnits }) =>
    each(
      cents(1).map((each) => euros(each)),
      allocate!,
      (shares) => shares.map(minorUnits).join(),
    ),
  convert: ({ euros, rate, toYen, minorUnits }) =>
    pairwise(
      cents(1).map((each) => euros(each)),
      ratesFor(cents(1), 1_000_000, 1e6).map((each) => rate(each)),
      toYen!,
      minorUnits,
    ),
};

const PEERS = ["dinero.js", "currency.js"];

/** A job done by Money and the peers, and by one more of our own if it is named. */
function row(name: string, beside?: string): Row {
  const names = ["denary", ...(beside ? [beside] : []), ...PEERS];
  return {
    name,
    contenders: Object.fromEntries(names.map((each) => [each, contender(name, each)])),
    targets: [atLeast(3), ...(beside === "denary FixedDecimal" ? [atMost(2, beside)] : [])],
  };
}

function contender(job: string, name: string): Contender {
  return async () => JOBS[job](await LIBRARIES[name]());
}

function plainRow(job: string): Row {
  return {
    name: `plain ${job}`,
    contenders: { denary: contender(job, "denary plain"), "dinero.js": contender(job, "dinero.js") },
    targets: [atLeast(2, "dinero.js")],
  };
}

export default {
  rows: [
    row("add", "denary FixedDecimal"),
    row("multiply and round", "denary FixedDecimal"),
    row("allocate"),
    row("convert", "denary ExchangeRate"),
    plainRow("add"),
    plainRow("multiply and round"),
  ],
} satisfies Suite;
