// The lane for times.
import { TAGS, VALUES } from "./memory";
import { cellAt, isInQuotes, rowCount } from "./rows";

// V8 builds a vector constant anew at each use, which takes longer than loading it.
const DASHES = memory.data<u64>([0x2d2d2d2d2d2d2d2d, 0x2d2d2d2d2d2d2d2d], 16);
const PAST_NINE = memory.data<u64>([0x7373737373737373, 0x7373737373737373], 16);

@inline
function digitAt(at: usize): u32 {
  return <u32>load<u8>(at) - 0x30;
}

/** The number that two digits spell, or at least 100. */
@inline
function pairAt(at: usize): u32 {
  const tens = digitAt(at);
  const ones = digitAt(at + 1);
  return select<u32>(tens * 10 + ones, 100, max(tens, ones) < 10);
}

/** The place after a date and its space or T, or else the same. A date is digits, `-`, `.` and `/`. */
@inline
function skipDate(at: usize): usize {
  const others = i8x16.add_sat_u(i8x16.sub(v128.load(at), v128.load(DASHES)), v128.load(PAST_NINE));
  const length = <usize>ctz(i8x16.bitmask(others) | 0x10000);
  const separator = <u32>load<u8>(at + length);
  if (length < 6) return at;
  return separator == 0x20 || separator == 0x54 ? at + length + 1 : at;
}

/** The bytes of `00:00:00`. */
const MIDNIGHT: u64 = 0x30303a30303a3030;
const SECONDS_A_DAY: u32 = 86400;

/** The seconds of a clock whose eight bytes are xored with MIDNIGHT, or at least a day's if it is none. */
@inline
function secondsOf(clock: u64): u32 {
  if (((clock | (clock + 0x767a7f767a7f7676)) & 0x8080808080808080) != 0) return SECONDS_A_DAY;
  const pairs = clock * 10 + (clock >> 8);
  return (<u32>pairs & 0xff) * 3600 + (<u32>pairs >> 24) * 60 + (<u32>(pairs >> 48) & 0xff);
}

/** Reads `h:mm (:ss (.f)?)? (Z | ±hh:mm | am | pm)?` as nanoseconds. */
@inline
function readClock(at: usize, end: usize, target: usize): bool {
  let clock = load<u64>(at);
  if (<u8>(clock >> 8) == 0x3a) {
    clock = (clock << 8) | 0x30;
    at--;
  }
  clock ^= MIDNIGHT;
  const hasSeconds = at + 5 < end && <u8>(clock >> 40) == 0;
  let seconds = secondsOf(hasSeconds ? clock : clock & 0xffffffffff);
  at += hasSeconds ? 8 : 5;
  let nanosecond: u32 = 0;
  if (at < end && hasSeconds && load<u8>(at) == 0x2e && digitAt(at + 1) < 10) {
    at++;
    for (let unit: u32 = 100_000_000; unit != 0 && digitAt(at) < 10; unit /= 10) nanosecond += digitAt(at++) * unit;
  }
  if (at + 3 == end) {
    const period = load<u32>(at - 1) | 0x20200000;
    const isAfternoon = period >> 8 == 0x6d7020;
    if (seconds - 3600 >= 12 * 3600 || (!isAfternoon && period >> 8 != 0x6d6120)) return false;
    seconds = (seconds % (12 * 3600)) + (isAfternoon ? 12 * 3600 : 0);
    at = end;
  }
  store<u64>(target, <u64>seconds * 1_000_000_000 + nanosecond);
  return seconds < SECONDS_A_DAY && (at == end || isZone(at, end));
}

@inline
function isZone(at: usize, end: usize): bool {
  const first = load<u8>(at);
  if (at + 1 == end) return first == 0x5a;
  return at + 6 == end && (first == 0x2b || first == 0x2d) && load<u8>(at + 3) == 0x3a && pairAt(at + 1) < 24 && pairAt(at + 4) < 60;
}

/** Most columns have only `(date [ T])? hh:mm:ss`, which takes half the time in a loop of its own. */
function readWholeSeconds(column: usize, row: usize): usize {
  for (const end = rowCount; row < end; row++) {
    const cell = cellAt(row, column);
    const at = <usize>(cell >> 32) - 8;
    if (skipDate(<usize>cell) != at) break;
    const seconds = secondsOf(load<u64>(at) ^ MIDNIGHT);
    if (seconds >= SECONDS_A_DAY) break;
    store<u64>(row << 3, <u64>seconds * 1_000_000_000, VALUES);
    store<u16>(row << 1, 0, TAGS);
  }
  return row;
}

/** Reads a column into VALUES and TAGS from a row on, and returns the first row that it cannot read. */
export function readTimes(column: usize, row: usize): usize {
  for (row = readWholeSeconds(column, row); row < rowCount; row++) {
    const cell = cellAt(row, column);
    const start = <usize>cell;
    const end = <usize>(cell >> 32);
    const quote = usize(isInQuotes(start, end));
    if (!readClock(skipDate(start + quote), end - quote, VALUES + (row << 3))) break;
    store<u16>(row << 1, 0, TAGS);
  }
  return row;
}
