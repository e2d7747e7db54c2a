import { Duration, Time } from "@denary/time";
import type { Samples } from "./table.js";

const [early, late] = [Time.of(9), Time.of(17, 30)];
const [short, long] = [Duration.from("15m"), Duration.from("2h")];

/** Stands in for Temporal, whose own time is not ours to measure. */
const TEMPORAL = { PlainTime: { from: String }, Duration: { from: String } };

export const TIME_SAMPLES: Samples[] = [
  [
    /time\.Time$/,
    () => ({
      of: [9, 30],
      "from tryFrom": ["09:30"],
      fromNanoseconds: [342e11],
      fromDate: [new Date(2026, 2, 1, 9, 30)],
      parse: ["09:30 PM", "hh:mm a"],
      range: [early, late, short],
      find: [early, (time: Time) => time.second === 3],
      "min max cmp": [early, late],
    }),
  ],
  [
    /time\.Duration$/,
    () => ({
      from: ["PT1H30M"],
      tryFrom: ["1h30m"],
      fromNanoseconds: [54e11],
      parse: ["49:30", "HH:mm"],
      sum: [[short, long, short]],
      "min max cmp": [short, long],
    }),
  ],
  [
    /^a Time$/,
    () => ({
      with: [{ minute: 45 }],
      "add sub round floor ceil trunc": [{ minutes: 15 }],
      "since until cmp eq lt lte gt gte": [late],
      clamp: [early, late],
      atDate: ["2026-03-01"],
      toTemporal: [TEMPORAL],
      format: ["hh:mm a"],
      toLocaleString: ["de", { timeStyle: "short" }],
      sinceMidnight: [],
    }),
  ],
  [
    /^a Duration$/,
    () => ({
      "add sub round floor ceil trunc cmp eq lt lte gt gte": [short],
      total: ["hours"],
      toDecimal: ["hours", { places: 2 }],
      format: ["HH:mm"],
      toLocaleString: ["de"],
      "mul div": ["1.5"],
      clamp: [short, long],
      toTemporal: [TEMPORAL],
      "neg abs sign isZero fields toDecimalSeconds toClockString": [],
    }),
  ],
  [
    /^@denary\/time$/,
    () => ({
      toEpochNanoseconds: ["2026-03-01", late],
      fromEpochNanoseconds: [1772357400000000001n],
      timeFromLocaleString: ["17:30:00", "de"],
      durationFromLocaleString: ["1 Std., 30 Min.", "de"],
    }),
  ],
  [/^a range$/, () => ({ at: [3], includes: [early] })],
];
