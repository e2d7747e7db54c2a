import { Money } from "@denary/money";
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
      "neg abs fract roundToCash sign isZero isNegative isInteger toMinorUnits": [],
    }),
  ],
  [
    /^@denary\/money\.Money$/,
    () => ({
      "from tryFrom": ["19.99", "EUR"],
      fromMinorUnits: [1999n, "EUR"],
      parse: ["1.234,56 €", { locale: "de", currency: "EUR" }],
      is: [x],
      "sum min max toSorted": [[x, y, z]],
    }),
  ],
  [/^@denary\/money$/, () => ({ currency: ["EUR", { scale: 4 }] })],
];
