import { Decimal } from "@denary/decimal";
import { sqlParams } from "@denary/sql";
import { pgTypes } from "@denary/sql/pg";
import knex from "knex";
import { Kysely, PostgresDialect } from "kysely";
import { jsonArrayFrom } from "kysely/helpers/postgres";
import pg from "pg";
import { DataTypes, Sequelize } from "sequelize";
import { beforeEach, describe, expect, it, onTestFinished } from "vitest";
import type { Session } from "../../src/postgres-suite.js";

const AMOUNT = "12345678901234567.89";
const AS_DOUBLE = 12345678901234568;

/** The calls of query builders that go through a double, and the forms that do not. */
export function testOrms(session: Session): void {
  describe("on a table with one amount", () => {
    beforeEach(async () => {
      await session.client.query(`drop table if exists account;
        create table account (id int primary key, balance numeric(30, 2));
        insert into account values (1, ${AMOUNT})`);
    });
    const stored = async () =>
      (await session.client.query("select balance::text from account")).rows[0].balance;

    it.each([
      ["increment", "+", "24691357802469135.89", "24691357802469135.78"],
      ["decrement", "-", "-0.11", "0.00"],
    ] as const)("knex's %s goes through a double, and raw does not", async (method, sign, wrong, right) => {
      const db = knex({ client: "pg", connection: { ...session.server.config, types: pgTypes() } });
      onTestFinished(() => db.destroy());
      const amount = Decimal.from(AMOUNT);
      // decrement negates its argument, for which a bare Decimal throws.
      for (const step of method === "increment" ? [amount, AMOUNT] : [AMOUNT]) {
        await db("account")[method]("balance", step as never);
        expect(await stored()).toBe(wrong);
        await db("account").update({ balance: AMOUNT });
      }
      await db("account").update({ balance: db.raw(`balance ${sign} ?`, sqlParams([amount])) });
      expect(await stored()).toBe(right);
    });

    it("knex's own stream hands a bad cell to onError", async () => {
      const types = pgTypes({ onError: (_, text) => text });
      const db = knex({ client: "pg", connection: { ...session.server.config, types } });
      onTestFinished(() => db.destroy());
      const rows = await db("account").select("balance", db.raw("time '24:00'")).stream().toArray();
      expect(rows).toEqual([{ balance: Decimal.from(AMOUNT), time: "24:00:00" }]);
    });

    it("Kysely's jsonArrayFrom gives a double, and not of a cast to text", async () => {
      const pool = new pg.Pool({ ...session.server.config, types: pgTypes() });
      const db = new Kysely<{ account: { balance: Decimal } }>({ dialect: new PostgresDialect({ pool }) });
      onTestFinished(() => db.destroy());
      const nested = db
        .selectFrom("account")
        .select((eb) => ["balance", eb.cast("balance", "text").as("text")]);
      expect(await db.selectNoFrom(jsonArrayFrom(nested).as("accounts")).execute()).toEqual([
        { accounts: [{ balance: AS_DOUBLE, text: AMOUNT }] },
      ]);
    });

    it.each(["sum", "min", "max"] as const)(
      "Sequelize's %s gives a double, and not as text",
      async (name) => {
        const { host, port, user, database } = session.server.config;
        const db = new Sequelize({
          dialect: "postgres",
          dialectModule: pg,
          host,
          port,
          username: user,
          database,
          logging: false,
        });
        onTestFinished(() => db.close());
        const options = { tableName: "account", timestamps: false };
        const Account = db.define("account", { balance: DataTypes.DECIMAL(30, 2) }, options);
        expect(await Account[name]("balance")).toBe(AS_DOUBLE);
        expect(await Account.aggregate("balance", name, { dataType: "text" })).toBe(AMOUNT);
      },
    );
  });
}
