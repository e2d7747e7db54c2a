import { type DecimalInput, ParseError } from "@denary/core";
import { checkBytes, checkOption } from "@denary/core/internal";
import type { OperandReader } from "./operands.js";
import { wrap } from "./range.js";
import type { Endianness, IntBytes, IntRange } from "./types.js";

function isLittle(endian: Endianness): boolean {
  checkOption("endian", endian, ["little", "big"]);
  return endian === "little";
}

/** Conversion to and from bytes, four to each bigint operation. */
export function byteOperations(range: IntRange, operand: OperandReader): IntBytes {
  const size = range.bits / 8;
  const decoder = `${range.name}.fromBytes`;

  return {
    toBytes(x: DecimalInput, endian: Endianness = "little"): Uint8Array {
      const little = isLittle(endian);
      const bytes = new Uint8Array(size);
      let rest = operand(x, "toBytes");
      for (let at = 0; at < size; rest >>= 32n) {
        const word = Number(BigInt.asIntN(32, rest));
        for (let shift = 0; shift < 32 && at < size; shift += 8) bytes[at++] = word >> shift;
      }
      return little ? bytes : bytes.reverse();
    },
    fromBytes(bytes: Uint8Array, endian: Endianness = "little"): bigint {
      const little = isLittle(endian);
      if (checkBytes(decoder, bytes).length !== size) {
        throw new ParseError(`${decoder} takes exactly ${size} bytes, not ${bytes.length}`);
      }
      let value = 0n;
      let word = 0;
      for (let at = size - 1; at >= 0; at--) {
        word = (word << 8) | bytes[little ? at : size - 1 - at];
        if (at % 4 === 0) value = (value << 32n) | BigInt(word >>> 0);
      }
      return wrap(range, value);
    },
  };
}
