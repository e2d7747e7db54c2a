import { exchangeRate, Money } from "@denary/money";
import type { Samples } from "./table.js";

const [x, y, z] = ["19.99", "3.75", "1.25"].map((text) => Money.from(text, "EUR"));

export const MONEY_SAMPLES: Samples[] = [
  [
    /^a sum of money$/,
    () => ({
      "add sub ratio rem mod cmp eq lt lte gt gte": [y],
      "mul div": ["1.19"],
      mulDiv: [19, 119],
      convert: ["163.27", "JPY"],
      allocate: [[1, 1, 1]],
      clamp: [z, x],
      "round floor ceil trunc": [1],
      roundToStep: ["0.05"],
      toLocaleString: ["de"],
      "neg abs fract roundToCash sign isZero isPositive isNegative isInteger toMinorUnits": [],
    }),
  ],
  [
    /^@denary\/money\.Money$/,
    () => ({
      "from tryFrom": ["19.99", "EUR"],
      fromMinorUnits: [1999n, "EUR"],
      zero: ["EUR"],
      cmp: [x, y],
      "parse tryParse": ["1.234,56 €", { locale: "de", currency: "EUR" }],
      is: [x],
      "sum min max toSorted": [[x, y, z]],
    }),
  ],
  [
    /^@denary\/money$/,
    () => ({
      currency: ["EUR", { scale: 4 }],
      exchangeRate: ["EUR", "JPY", "163.27"],
      sumByCurrency: [[x, y, z]],
    }),
  ],
  [/^an ExchangeRate$/, () => ({ inverse: [], cross: [exchangeRate("JPY", "USD", "0.0068")] })],
  [/^@denary\/money\.ExchangeRate$/, () => ({ from: ["1 EUR = 163.27 JPY"] })],
  [
    /^@denary\/money\/plain$/,
    () => ({
      currency: ["EUR", { scale: 4 }],
      money: ["19.99", "EUR"],
      fromMinorUnits: [1999n, "EUR"],
      "add sub cmp": [x.toJSON(), y.toJSON()],
      "neg toMinorUnits": [x.toJSON()],
      "mul div": [x.toJSON(), "1.19"],
      mulDiv: [x.toJSON(), 19, 119],
      allocate: [x.toJSON(), [1, 1, 1]],
      sum: [[x.toJSON(), y.toJSON()]],
      format: [x.toJSON(), "de"],
    }),
  ],
];
