import { Context, Decimal } from "@denary/decimal";
import { Decimal96 } from "@denary/decimal96";
import { Decimal64, type IeeeType } from "@denary/ieee-decimal";
import { toBson } from "@denary/ieee-decimal/bson";
import { DECIMALS, Money } from "../../src/public-objects.js";
import type { Arguments, Samples } from "./table.js";

interface Type {
  from(text: string): unknown;
}

function threeOf(type: Type): unknown[] {
  return ["19.99", "3.75", "1.25"].map((text) => type.from(text));
}

function methodArguments(type: Type): Arguments {
  const [x, y, z] = threeOf(type);
  return {
    "add sub mul div divInt rem fld mod remNear widemul copySign quantize nextToward": [y],
    "cmp eq lt lte gt gte compareTotal compareTotalMag sameQuantum minNum maxNum minNumMag maxNumMag": [y],
    "mulDiv fma": [y, z],
    clamp: [z, x],
    "pow roundSignificant toPrecision toExponential withScale withScaleUpTo ldexp10": [3],
    "round toFixed floor ceil trunc": [1],
    roundToStep: ["0.05"],
    allocate: [[1, 1, 1]],
    cast: [Decimal],
    toBigInt: ["trunc"],
    toInteger: [{ bits: 64 }, "trunc"],
    toLocaleString: ["de", { style: "currency", currency: "EUR" }],
    "neg abs sqrt exp ln log10 fract sign copyAbs copyNegate normalize trim toIntegral": [],
    "nextUp nextDown ulp exponent10 sigexp classify": [],
    "isZero isInteger isNegative isFinite isInfinite isNaN isSignaling isNormal isSubnormal": [],
    "toPlainString toScientificString toEngineeringString toNumber toParts toUnits toFloat32": [],
    "toWords toDotNetBits serialize toBits toBytes": [],
  };
}

/** For a type's own functions, its overflow policies and a Context, which take every operand as an argument. */
function functionArguments(type: Type): Arguments {
  const [x, y, z] = threeOf(type);
  return {
    "from tryFrom parse": ["19.99"],
    "fromBinary fromFloat32": [19.75],
    fromUnits: [1999n],
    "sum product": [[x, y, z]],
    cmp: [x, y],
    "mulDiv fma": [x, y, z],
    "pow round roundSignificant scaleb shift rotate": [x, 3],
    rescale: [x, -1],
    "and or xor": [1100, 1010],
    invert: [1100],
    "add sub mul div divInt rem remNear fld mod min max minMag maxMag quantize nextToward": [x, y],
    "compare compareSignal compareTotal compareTotalMag sameQuantum": [x, y],
    "is neg abs plus minus reduce toIntegral toIntegralExact nextPlus nextMinus classify": [x],
    "sqrt exp ln log10 logb": [x],
    with: [{ precision: 12 }],
    "context clearFlags": [],
  };
}

function mathArguments(type: Type): Arguments {
  const [x, y] = ["0.75", "1.25"].map((text) => type.from(text));
  return {
    "sin cos tan asin acos atan sinh cosh tanh asinh atanh erf erfc gamma lgamma normCdf normPdf": [x],
    "sqrt cbrt exp exp2 exp10 expm1 ln log2 log10 log1p": [x],
    acosh: [y],
    "atan2 hypot pow": [x, y],
    "e pi": type === Decimal64 ? [type] : [],
  };
}

function ieeeArguments(type: IeeeType<32 | 64 | 128>): Arguments {
  const x = type.from("19.99");
  return {
    fromSigexp: [x.sigexp()],
    fromBits: [x.toBits()],
    fromBytes: [x.toBytes()],
    ...functionArguments(type),
  };
}

const price = Decimal96.from("19.99");

export const DECIMAL_SAMPLES: Samples[] = [
  ...Object.entries(DECIMALS).map(
    ([name, type]): Samples => [new RegExp(`^a ${name}$`), () => methodArguments(type)],
  ),
  [/^a fixed type/, () => functionArguments(Money)],
  [/^a Context$|decimal\.Decimal$/, () => functionArguments(Decimal)],
  [/ieee-decimal\.Decimal/, ieeeArguments],
  [
    /\.Decimal96/,
    () => ({
      fromRadix: ["ff", 16],
      fromWords: [price.toWords()],
      fromDotNetBits: [price.toDotNetBits()],
      deserialize: [price.serialize()],
      ...functionArguments(Decimal96),
    }),
  ],
  [/\/decimal\/math$/, () => mathArguments(Decimal)],
  [/decimal96\/math$/, () => mathArguments(Decimal96)],
  [/ieee-decimal\/bson$/, () => ({ toBson: [Money.from("19.99")], fromBson: [toBson("19.99")] })],
  [/ieee-decimal\/math$/, () => mathArguments(Decimal64)],
  [
    /^@denary\/(core|decimal|fixed-decimal)(\/\w+)?$/,
    () => ({
      parseLocalized: ["1.234,56 €", { locale: "de" }],
      "toParts toPackedBcd": [Decimal.from("19.99")],
      toSortedDecimals: [threeOf(Decimal)],
      "withContext withContextAsync": [new Context({ precision: 9 }), () => 0],
      fromPackedBcd: [Uint8Array.of(0x01, 0x99, 0x9c), 2],
      fromUnscaledBytes: [Uint8Array.of(7, 207), 2],
      toUnscaledBytes: [Decimal.from("19.99"), 2],
      fixedDecimal: [{ scale: 2 }],
      promote: [Money, Money],
    }),
  ],
];
