// Money that comes back from a real database, and cross rates on real data.
import { describeVectors, Fraction, readEcbRates, roundToInteger } from "@denary/harness";
import { currency, ExchangeRate, exchangeRate, Money } from "@denary/money";
import { toMinorUnits } from "@denary/money/plain";
import { expect, it } from "vitest";
import { describePostgres } from "../src/postgres-suite.js";

describePostgres("money in PostgreSQL", (session) => {
  it.each([
    ["NUMERIC(19, 4)", ["EUR", "JPY", "KWD", "CLF"]],
    ["NUMERIC(60, 24)", ["EUR", currency("ETH", { scale: 18 })]],
  ])("keeps its minor units through a column of %s, which pads it", async (type, kinds) => {
    const { client } = session;
    const written = kinds.flatMap((kind) =>
      [1999n, -5n, 0n, 999_999_999_999_999n].map((units) => Money.fromMinorUnits(units, kind)),
    );
    await client.query(
      `DROP TABLE IF EXISTS charges; CREATE TABLE charges (id serial, amount ${type}, currency char(3))`,
    );
    for (const { amount, currency } of written)
      await client.query("INSERT INTO charges (amount, currency) VALUES ($1, $2)", [amount, currency.code]);

    // As a Decimal from `pgTypes`, and as the text that pg gives without it.
    for (const column of ["amount", "amount::text"]) {
      const { rows } = await client.query(`SELECT ${column}, currency FROM charges ORDER BY id`);
      const loaded = rows.map(Money.from);
      expect(loaded.map(({ amount }) => `${amount}`)).toEqual(rows.map(({ amount }) => `${amount}`));
      const units = written.map((money) => money.toMinorUnits());
      expect([loaded.map((money) => money.toMinorUnits()), rows.map(toMinorUnits)]).toEqual([units, units]);
      expect(loaded.map((money) => Money.fromMinorUnits(money.toMinorUnits(), money.currency))).toEqual(
        loaded,
      );
      expect(loaded.map((money, row) => Money.from(money, written[row].currency))).toEqual(written);
    }
  });

  it("keeps an exchange rate as text and as JSON", async () => {
    const rate = exchangeRate("EUR", "JPY", "163.27").inverse();
    const { rows } = await session.client.query("SELECT $1::text AS text, $2::jsonb AS json", [
      rate,
      JSON.stringify(rate),
    ]);
    expect(Object.values(rows[0]).map(ExchangeRate.from)).toEqual([rate, rate]);
  });
});

describeVectors("the European Central Bank's rates", (folder) => {
  it("cross as exact fractions do, between every two currencies of every 50th day", () => {
    const { dates, rates } = readEcbRates(folder);
    const faults = [];
    let count = 0;
    for (let day = 0; day < dates.length; day += 50) {
      const quoted = [...rates]
        .filter(([, list]) => list[day] !== null)
        .map(([code, list]) => ({
          code,
          rate: exchangeRate("EUR", code, list[day]),
          unitsPerEuro: Fraction.of(list[day]).mul(Fraction.scaled(1n, currency(code).scale)),
        }));
      for (const from of quoted) {
        for (const to of quoted) {
          const units = BigInt(((++count * 7919) % 2_000_000) - 1_000_000);
          const mode = ["halfEven", "floor", "halfExpand"][count % 3];
          const actual = Money.fromMinorUnits(units, from.code).convert(
            from.rate.inverse().cross(to.rate),
            mode,
          );
          const expected = roundToInteger(
            new Fraction(units).div(from.unitsPerEuro).mul(to.unitsPerEuro),
            mode,
          );
          if (actual.toMinorUnits() !== expected || actual.currency.code !== to.code)
            faults.push(`${dates[day]} ${from.code} ${actual}`);
        }
      }
    }
    expect(faults).toEqual([]);
    expect(count).toBeGreaterThan(100_000);
  });
});
