import { ParseError, type Rounding } from "@denary/core";
import { checkBytes, checkInteger } from "@denary/core/internal";
import type { Duration, DurationInput, Time } from "@denary/time";
import { readBigEndian, writeBigEndian } from "./big-endian.js";
import { durationOf, MAX_FSP, timeFieldsOf } from "./time-fields.js";

const CLOCK_BYTES = 3;
const CLOCK_OFFSET = 0x80_00_00;

/** The bytes are one integer: the signed clock and fraction, plus an offset. Each fraction byte holds two places. */
function layoutOf(fsp: number): { byteLength: number; fractionSpan: number; tickMicroseconds: number } {
  const fractionBytes = Math.ceil(checkInteger("fsp", fsp, 0, MAX_FSP) / 2);
  return {
    byteLength: CLOCK_BYTES + fractionBytes,
    fractionSpan: 256 ** fractionBytes,
    tickMicroseconds: 10 ** (MAX_FSP - 2 * fractionBytes),
  };
}

/**
 * The bytes of a TIME(fsp) in a row binlog. Throws an `InexactError` for more than `fsp` places of a
 * second, unless a rounding mode is given, and an `OverflowError` from ±839 hours.
 */
export function encodeTime2(value: DurationInput | Time, fsp: number, rounding?: Rounding): Uint8Array {
  const { byteLength, fractionSpan, tickMicroseconds } = layoutOf(fsp);
  const { negative, hours, minutes, seconds, microseconds } = timeFieldsOf(value, fsp, rounding);
  const magnitude =
    ((hours << 12) | (minutes << 6) | seconds) * fractionSpan + microseconds / tickMicroseconds;
  const bytes = new Uint8Array(byteLength);
  writeBigEndian(bytes, 0, byteLength, CLOCK_OFFSET * fractionSpan + (negative ? -magnitude : magnitude));
  return bytes;
}

/** The value in the bytes of a TIME(fsp) from a row binlog. Throws a `ParseError` for bad bytes. */
export function decodeTime2(bytes: Uint8Array, fsp: number): Duration {
  const { byteLength, fractionSpan, tickMicroseconds } = layoutOf(fsp);
  if (checkBytes("decodeTime2", bytes).length !== byteLength) {
    throw new ParseError(`a TIME(${fsp}) takes ${byteLength} bytes; got ${bytes.length}`);
  }
  const signed = readBigEndian(bytes, 0, byteLength) - CLOCK_OFFSET * fractionSpan;
  const clock = Math.floor(Math.abs(signed) / fractionSpan);
  const microseconds = (Math.abs(signed) % fractionSpan) * tickMicroseconds;
  if (microseconds % 10 ** (MAX_FSP - fsp) !== 0) {
    throw new ParseError(
      `cannot read a TIME(${fsp}): ${microseconds} microseconds need more places than ${fsp}`,
    );
  }
  return durationOf({
    negative: signed < 0,
    hours: clock >> 12,
    minutes: (clock >> 6) & 63,
    seconds: clock & 63,
    microseconds,
  });
}
