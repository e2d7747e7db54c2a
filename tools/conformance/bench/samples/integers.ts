import { constDivisor } from "@denary/fldmod-by-const";
import { Int64, type IntType } from "@denary/wide-int";
import type { Samples } from "./table.js";

export const INTEGER_SAMPLES: Samples[] = [
  [/\.U?Int\d+$/, (type: IntType) => ({ fromBytes: [type.toBytes(100n)], "wider narrower": [] })],
  [
    /\.U?Int\d+/,
    () => ({
      "from tryFrom": ["100"],
      "add sub mul div rem fld mod fldmod and or xor widemul splitmulUpper cmp min max": [25n, 4n],
      "pow shl shr rotl rotr": [5n, 3],
      "mulDiv clamp": [25n, 4n, 7n],
      sum: [[25n, 4n, 7n]],
      // The only value that an unsigned type can negate.
      neg: [0n],
      "is abs not isqrt leadingZeros trailingZeros popCount split toBytes": [100n],
    }),
  ],
  [/wide-int$/, () => ({ intType: [{ bits: 96 }] })],
  [/^a divisor$/, () => ({ "fld mod fldmod div rem": [1999n] })],
  [
    /fldmod-by-const/,
    () => ({
      constDivisor: [Int64, 100n],
      fldmodArray: [constDivisor(Int64, 100n), new BigInt64Array(100).fill(1999n)],
    }),
  ],
];
