// Prisma's rows in the table of traps, each with its safe form, on PostgreSQL and on MariaDB.
import { join } from "node:path";
import { describeMariadb } from "@denary/conformance/servers/mariadb";
import { hasPostgres, startPostgres } from "@denary/conformance/servers/postgres";
import { fixedDecimal } from "@denary/fixed-decimal";
import { describeIfPresent } from "@denary/harness";
import { Time } from "@denary/time";
import { PrismaMariaDb } from "@prisma/adapter-mariadb";
import { PrismaPg } from "@prisma/adapter-pg";
import { beforeAll, beforeEach, expect, it } from "vitest";
import { generatePrismaClient } from "../src/prisma.js";
import { withModules } from "../src/project.js";

const Money = fixedDecimal({ scale: 2, bits: 128 });
/** Neighbours that are one double. */
const [LOW, HIGH] = ["12345678901234567.89", "12345678901234567.90"];
const CLOCK = "09:30:00.123456";

const schemaFor = (provider: string) => `
  generator client {
    provider = "prisma-client"
    output   = "./generated"
  }
  datasource db {
    provider = "${provider}"
  }
  model sale {
    id    Int       @id
    price Decimal   @db.Decimal(30, 2)
    at    DateTime? @db.Time(6)
  }`;

let prisma: Awaited<ReturnType<typeof connect>>;

function connect(provider: string, adapter: unknown) {
  return withModules("mts", [], async (_, folder) => {
    await generatePrismaClient(schemaFor(provider), folder);
    const { PrismaClient } = await import(join(folder, "generated/client.ts"));
    const client = new PrismaClient({ adapter });
    await client.$executeRaw`CREATE TABLE sale (id INT PRIMARY KEY, price DECIMAL(30, 2) NOT NULL, at TIME(6))`;
    return client;
  });
}

async function prices(where = {}): Promise<string[]> {
  const rows = await prisma.sale.findMany({ where, orderBy: { id: "asc" } });
  return rows.map(({ price }) => Money.from(price).toString());
}

function testBothServers(timeAsText: string): void {
  beforeEach(async () => {
    await prisma.sale.deleteMany();
    await prisma.sale.createMany({ data: [LOW, HIGH].map((price, id) => ({ id, price })) });
  });

  it("stores, compares and totals text exactly", async () => {
    expect(await prices()).toEqual([LOW, HIGH]);
    expect(await prices({ price: LOW })).toEqual([LOW]);
    expect(await prices({ price: { gt: LOW } })).toEqual([HIGH]);
    const { _sum } = await prisma.sale.aggregate({ _sum: { price: true } });
    expect(Money.from(_sum.price).toString()).toBe("24691357802469135.79");
  });

  it("stores a bare value whole", async () => {
    await prisma.sale.update({ where: { id: 0 }, data: { price: Money.from(HIGH) } });
    expect(await prices()).toEqual([HIGH, HIGH]);
  });

  it("rounds its own arithmetic to 20 digits", async () => {
    const { price } = await prisma.sale.create({ data: { id: 2, price: "1234567890123456789012.34" } });
    expect(price.add("0.01").toFixed()).toBe("1234567890123456789000");
    expect(Money.from(price).add("0.01").toString()).toBe("1234567890123456789012.35");
  });

  it("cuts TIME(6) to a Date's milliseconds, and keeps it as text", async () => {
    await prisma.$executeRaw`UPDATE sale SET at = CAST(${Time.from(CLOCK).toString()} AS TIME(6))`;
    expect((await prisma.sale.findFirst()).at.toISOString()).toBe("1970-01-01T09:30:00.123Z");
    const [{ at }] = await prisma.$queryRawUnsafe(`SELECT ${timeAsText} AS at FROM sale`);
    expect(Time.from(at).toString()).toBe(CLOCK);
  });
}

const increment = () => prisma.sale.update({ where: { id: 0 }, data: { price: { increment: "0.01" } } });
const IN_LIST = { price: { in: [LOW, "1.00"] } };

describeIfPresent("Prisma on PostgreSQL", hasPostgres(), "PostgreSQL's server", () => {
  beforeAll(async () => {
    const server = await startPostgres();
    prisma = await connect("postgresql", new PrismaPg(server.config));
    return () => prisma.$disconnect().finally(server.stop);
  }, 60_000);

  testBothServers("at::text");

  it("is exact in `in` and `increment`", async () => {
    expect(await prices(IN_LIST)).toEqual([LOW]);
    await increment();
    expect(await prices()).toEqual([HIGH, HIGH]);
  });
});

describeMariadb("Prisma on MariaDB", ({ socketPath }) => {
  beforeAll(async () => {
    prisma = await connect(
      "mysql",
      new PrismaMariaDb({ socketPath: socketPath(), user: "root", database: "test" }),
    );
    return () => prisma.$disconnect();
  }, 60_000);

  testBothServers("CAST(at AS CHAR)");

  it("adds `increment` as a double, and a CAST exactly", async () => {
    await increment();
    await prisma.$executeRaw`UPDATE sale SET price = price + CAST(${"0.01"} AS DECIMAL(30, 2)) WHERE id = 1`;
    expect(await prices()).toEqual(["12345678901234568.00", "12345678901234567.91"]);
  });

  it("compares `in` as doubles, and `OR` exactly", async () => {
    expect(await prices(IN_LIST)).toEqual([LOW, HIGH]);
    expect(await prices({ OR: IN_LIST.price.in.map((price) => ({ price })) })).toEqual([LOW]);
  });
});
