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

/** Reads `(date [ T])? h:mm (:ss (.f)?)? (Z | ±hh:mm | am | pm)?` as nanoseconds. A date is digits, `-`, `.` and `/`. */
@inline
function readTimestamp(at: usize, end: usize, target: usize): bool {
  const others = i8x16.add_sat_u(i8x16.sub(v128.load(at), v128.load(DASHES)), v128.load(PAST_NINE));
  const afterDate = at + ctz(i8x16.bitmask(others) | 0x10000);
  const separator = load<u8>(afterDate);
  if (afterDate >= at + 6 && (separator == 0x20 || separator == 0x54)) at = afterDate + 1;

  // The eight bytes of hh:mm:ss are checked and read as one word.
  let clock = load<u64>(at);
  if (<u8>(clock >> 8) == 0x3a) {
    clock = (clock << 8) | 0x30;
    at--;
  }
  clock ^= 0x30303a30303a3030;
  const hasSeconds = at + 5 < end && <u8>(clock >> 40) == 0;
  if (!hasSeconds) clock &= 0xffffffffff;
  if (((clock | (clock + 0x767a7f767a7f7676)) & 0x8080808080808080) != 0) return false;
  const pairs = clock * 10 + (clock >> 8);
  let hour = <u32>pairs & 0xff;
  at += hasSeconds ? 8 : 5;
  let nanosecond: u32 = 0;
  if (at < end && hasSeconds && load<u8>(at) == 0x2e && digitAt(at + 1) < 10) {
    at++;
    for (let unit: u32 = 100_000_000; unit != 0 && digitAt(at) < 10; unit /= 10) nanosecond += digitAt(at++) * unit;
  }
  if (at + 3 == end) {
    const period = load<u32>(at - 1) | 0x20200000;
    const isAfternoon = period >> 8 == 0x6d7020;
    if (hour - 1 >= 12 || (!isAfternoon && period >> 8 != 0x6d6120)) return false;
    hour = (hour % 12) + (isAfternoon ? 12 : 0);
    at = end;
  }
  const seconds = (hour * 60 + (<u32>pairs >> 24)) * 60 + <u8>(pairs >> 48);
  store<u64>(target, <u64>seconds * 1_000_000_000 + nanosecond);
  return hour < 24 && (at == end || isZone(at, end));
}

@inline
function isZone(at: usize, end: usize): bool {
  const first = load<u8>(at);
  if (at + 1 == end) return first == 0x5a;
  return at + 6 == end && (first == 0x2b || first == 0x2d) && load<u8>(at + 3) == 0x3a && pairAt(at + 1) < 24 && pairAt(at + 4) < 60;
}

/** Reads a column into VALUES and TAGS from a row on, and returns the first row that it cannot read. */
export function readTimes(column: usize, row: usize): usize {
  for (; row < rowCount; row++) {
    const cell = cellAt(row, column);
    const start = <usize>cell;
    const end = <usize>(cell >> 32);
    const quote = usize(isInQuotes(start, end));
    if (!readTimestamp(start + quote, end - quote, VALUES + (row << 3))) break;
    store<u16>(row << 1, 0, TAGS);
  }
  return row;
}
