// Decimals through the real driver and Mongoose, on a real server, whose arithmetic is the oracle.
import { Decimal } from "@denary/decimal";
import { fixedDecimal } from "@denary/fixed-decimal";
import { Decimal128 } from "@denary/ieee-decimal";
import { fromBson, toBson } from "@denary/ieee-decimal/bson";
import fc from "fast-check";
import { type Collection, MongoClient } from "mongodb";
import { MongoClient as OlderClient } from "mongodb-6";
import mongoose from "mongoose";
import { afterAll, beforeAll, beforeEach, describe, expect, it, onTestFinished } from "vitest";
import { DECIMALS } from "../src/public-objects.js";
import { describeMongodb } from "../src/servers/mongodb.js";

const Money = fixedDecimal({ scale: 2 });
/** Neighbours that are one double. */
const [LOW, HIGH] = ["12345678901234567.89", "12345678901234567.90"];
const EDGES = ["19.990", "-0.00", "1E+3", "1E-6176", `9.${"9".repeat(33)}E+6144`, "-Infinity", "NaN"];

function randomTexts(digits: bigint, exponents: fc.IntegerConstraints): string[] {
  const parts = fc.tuple(fc.bigInt(1n - 10n ** digits, 10n ** digits - 1n), fc.integer(exponents));
  return fc.sample(parts, { numRuns: 300, seed: 128 }).map((pair) => pair.join("E"));
}

const textOf = (field) => fromBson(field).toScientificString();

describeMongodb("MongoDB", ({ url }) => {
  let client: MongoClient;
  let sales: Collection;
  beforeAll(async () => {
    client = await MongoClient.connect(url());
    sales = client.db().collection("sales");
  });
  beforeEach(() => sales.deleteMany());
  afterAll(() => client?.close());

  const insert = (values) => sales.insertMany(values.map((value, _id) => ({ _id, price: toBson(value) })));
  const found = async (filter = {}) =>
    (await sales.find(filter).sort("_id").toArray()).map(({ price }) => textOf(price));
  const total = async () =>
    textOf((await sales.aggregate([{ $group: { _id: null, sum: { $sum: "$price" } } }]).next())?.sum);

  it("gives back each value, and reads the bytes as we do", async () => {
    const texts = [...EDGES, ...randomTexts(34n, { min: -6176, max: 6111 })];
    await insert(texts);
    expect(await found()).toEqual(texts.map((text) => Decimal.from(text).toScientificString()));
    const printed = sales.aggregate([{ $sort: { _id: 1 } }, { $project: { text: { $toString: "$price" } } }]);
    expect((await printed.toArray()).map(({ text }) => text)).toEqual(await found());
  });

  it.each(Object.entries(DECIMALS))("stores a %s, and refuses a bare one", async (_, Type) => {
    const price = Type.from("-7.25");
    await insert([price]);
    await expect(sales.insertOne({ price })).rejects.toThrow("toBson(value)");
    await expect(found({ price: { $lt: price } })).rejects.toThrow("toBson(value)");
    await expect(sales.updateOne({}, { $inc: { price } })).rejects.toThrow("toBson(value)");
    expect(await found()).toEqual([price.toString()]);
  });

  it("filters by value, to the last digit", async () => {
    await insert([LOW, HIGH]);
    expect(await found({ price: toBson(`${LOW}00`) })).toEqual([LOW]);
    expect(await found({ price: { $gt: toBson(LOW) } })).toEqual([HIGH]);
    expect(await found({ price: { $in: [toBson(HIGH), toBson(1)] } })).toEqual([HIGH]);
  });

  it("$inc is Decimal128's add", async () => {
    const texts = randomTexts(34n, { min: -20, max: 5 });
    await insert(texts);
    await sales.updateMany({}, { $inc: { price: toBson(LOW) } });
    expect(await found()).toEqual(texts.map((text) => Decimal128.from(text).add(LOW).toScientificString()));
  });

  it("$sum is exact within 34 digits", async () => {
    const texts = randomTexts(24n, { min: -6, max: 0 });
    await insert(texts);
    expect(await total()).toBe(Decimal.sum(texts).toScientificString());
  });

  describe("traps", () => {
    it("a number or a string in a filter misses an equal decimal", async () => {
      await insert(["19.99"]);
      expect(await found({ price: { $in: [19.99, "19.99"] } })).toEqual([]);
      expect(await found({ price: toBson(19.99) })).toEqual(["19.99"]);
    });

    it("$inc cuts a number to 15 digits", async () => {
      await insert(["0.00", "0.00"]);
      await sales.updateOne({ _id: 0 }, { $inc: { price: 12345678901234.56 } });
      await sales.updateOne({ _id: 1 }, { $inc: { price: toBson(12345678901234.56) } });
      expect(await found()).toEqual(["12345678901234.60", "12345678901234.56"]);
    });

    it("$sum rounds to 34 digits at each step", async () => {
      await insert(["1E+34", "0.01", "-1E+34"]);
      expect(await total()).toBe("0");
      const prices = (await sales.find().toArray()).map(({ price }) => fromBson(price));
      expect(Decimal.sum(prices).toString()).toBe("0.01");
    });

    it("a driver on another major version of bson refuses toBson's value, and its own are read", async () => {
      const older = await OlderClient.connect(url());
      onTestFinished(() => older.close());
      const same = older.db().collection("sales");
      await insert([LOW]);
      await expect(same.insertOne({ price: toBson(HIGH) })).rejects.toThrow("Unsupported BSON version");
      expect((await same.find().toArray()).map(({ price }) => textOf(price))).toEqual([LOW]);
    });
  });

  describe("under Mongoose", () => {
    let Sale: mongoose.Model<{ price: unknown }>;
    beforeAll(async () => {
      const connection = await mongoose.createConnection(url()).asPromise();
      Sale = connection.model("Sale", new mongoose.Schema({ price: mongoose.Schema.Types.Decimal128 }));
      return () => connection.close();
    });

    it("a bare value is refused", async () => {
      await expect(Sale.create({ price: Money.from(LOW) })).rejects.toThrow("Cast to Decimal128 failed");
      expect(await found()).toEqual([]);
    });

    it("toBson's value is cast whole, though it comes from bson's other build", async () => {
      await Sale.create({ price: toBson(LOW) });
      await Sale.updateOne({ price: toBson(LOW) }, { $inc: { price: toBson("0.01") } });
      expect(await found()).toEqual([HIGH]);
      expect(await Sale.countDocuments({ price: { $in: [toBson(HIGH)], $gt: toBson(LOW) } })).toBe(1);
    });

    it("a pipeline is not cast", async () => {
      await insert([LOW]);
      const matching = (price) => Sale.aggregate([{ $match: { price } }]);
      expect(await matching(LOW)).toHaveLength(0);
      expect(await matching(toBson(LOW))).toHaveLength(1);
    });
  });
});
