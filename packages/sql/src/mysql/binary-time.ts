import { ParseError, type Rounding } from "@denary/core";
import { checkBytes } from "@denary/core/internal";
import { Duration, type DurationInput, type Time } from "@denary/time";
import { checkField, durationOf, MAX_FSP, timeFieldsOf } from "./time-fields.js";

// After the length byte: the sign at 1, days at 2, hour, minute and second at 6, and microseconds at 9.
const WITHOUT_FRACTION = 8;
const WITH_FRACTION = 12;

/**
 * A TIME of the binary protocol in its shortest form, length byte included. Throws an `InexactError`
 * for part of a microsecond, unless a rounding mode is given, and an `OverflowError` from ±839 hours.
 */
export function encodeBinaryTime(value: DurationInput | Time, rounding?: Rounding): Uint8Array {
  const { negative, hours, minutes, seconds, microseconds } = timeFieldsOf(value, MAX_FSP, rounding);
  if (hours + minutes + seconds + microseconds === 0) return Uint8Array.of(0);
  const length = microseconds === 0 ? WITHOUT_FRACTION : WITH_FRACTION;
  const bytes = new Uint8Array(1 + length);
  // There are at most 34 days, so their upper three bytes are zero.
  bytes.set([length, Number(negative), Math.floor(hours / 24), 0, 0, 0, hours % 24, minutes, seconds]);
  if (length === WITH_FRACTION) new DataView(bytes.buffer).setUint32(9, microseconds, true);
  return bytes;
}

/** The value of a TIME of the binary protocol, length byte included. Throws a `ParseError` for bad bytes. */
export function decodeBinaryTime(bytes: Uint8Array): Duration {
  const [length] = checkBytes("decodeBinaryTime", bytes);
  if (length !== 0 && length !== WITHOUT_FRACTION && length !== WITH_FRACTION) {
    throw new ParseError(`a binary TIME starts with a length of 0, 8 or 12; got ${length ?? "no bytes"}`);
  }
  if (bytes.length !== 1 + length) {
    throw new ParseError(`a binary TIME of length ${length} takes ${1 + length} bytes; got ${bytes.length}`);
  }
  if (length === 0) return Duration.ZERO;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  return durationOf({
    negative: checkField("the sign", bytes[1], 1) === 1,
    hours: view.getUint32(2, true) * 24 + checkField("the hour of the day", bytes[6], 23),
    minutes: bytes[7],
    seconds: bytes[8],
    microseconds: length === WITH_FRACTION ? view.getUint32(9, true) : 0,
  });
}
