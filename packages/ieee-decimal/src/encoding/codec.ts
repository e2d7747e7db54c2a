// Values to and from bits and bytes, with the checks of what callers pass.

import { ParseError } from "@denary/core";
import { checkBytes, checkKeys, describe, describeTyped, unknownOption } from "@denary/core/internal";
import type { Form } from "@denary/decimal/internal";
import type { Interchange } from "./interchange.js";
import { decode, encode } from "./layout.js";
import { loadBigInt, loadBytes, storeBytes, storeInteger } from "./register.js";

/** How the coefficient is stored: as a binary integer (Intel, MongoDB), or as densely packed decimal (IBM). */
export type Encoding = "bid" | "dpd";

/** How a value is laid out in bytes. */
export interface ByteOptions {
  /** `"bid"` unless told. */
  readonly encoding?: Encoding | undefined;
  /** `"little"` unless told. */
  readonly endian?: "little" | "big" | undefined;
}

const BYTE_OPTIONS = ["encoding", "endian"];

function isDpd(encoding: Encoding | undefined): boolean {
  if (encoding === undefined || encoding === "bid") return false;
  if (encoding === "dpd") return true;
  throw unknownOption("encoding", encoding, ["bid", "dpd"]);
}

/** Checks the options' names too. */
function isLittle(options: ByteOptions | undefined): boolean {
  if (options === undefined) return true;
  checkKeys(options, BYTE_OPTIONS);
  const { endian = "little" } = options;
  if (endian === "little" || endian === "big") return endian === "little";
  throw unknownOption("endian", endian, ["little", "big"]);
}

/** The canonical bits of a value that the format holds exactly. */
export function toBits(format: Interchange, x: Form, encoding?: Encoding): bigint {
  encode(format, x, isDpd(encoding));
  return loadBigInt();
}

/** The value of any pattern of the format's width. */
export function fromBits(format: Interchange, bits: bigint, encoding?: Encoding): Form {
  if (typeof bits !== "bigint") {
    throw new TypeError(`${format.name}.fromBits takes a bigint, not ${describeTyped(bits)}`);
  }
  if (BigInt.asUintN(format.bits, bits) !== bits) {
    throw new RangeError(`${format.name}.fromBits takes 0 to 2^${format.bits} - 1, not ${describe(bits)}`);
  }
  const dpd = isDpd(encoding);
  storeInteger(bits);
  return decode(format, dpd);
}

/** The canonical bytes of a value that the format holds exactly. */
export function toBytes(format: Interchange, x: Form, options?: ByteOptions): Uint8Array {
  const little = isLittle(options);
  encode(format, x, isDpd(options?.encoding));
  return loadBytes(format.bits >> 3, little);
}

/** The value of any bytes of the format's length. */
export function fromBytes(format: Interchange, bytes: Uint8Array, options?: ByteOptions): Form {
  // The name is joined only where the check can fail, since this is a hot path.
  if (!(bytes instanceof Uint8Array)) checkBytes(`${format.name}.fromBytes`, bytes);
  if (bytes.length !== format.bits >> 3) {
    throw new ParseError(
      `${format.name}.fromBytes takes exactly ${format.bits >> 3} bytes, not ${bytes.length}`,
    );
  }
  const little = isLittle(options);
  const dpd = isDpd(options?.encoding);
  storeBytes(bytes, little);
  return decode(format, dpd);
}
