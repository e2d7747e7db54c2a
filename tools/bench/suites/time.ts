import { BATCH, each, eachFresh, pairwise } from "../src/elementwise.js";
import { draw, type Random } from "../src/random.js";
import { atLeast, atMost, type Contender, type Row, type Suite, type Target } from "../src/suite.js";

/** The calls of one library. A Duration is made from ISO text, outside the timing. */
interface Clock<Time = unknown, Duration = unknown> {
  parse(text: string): Time;
  duration(text: string): Duration;
  add(time: Time, duration: Duration): Time;
  print(time: Time): string;
}

function clock<Time, Duration>(calls: Clock<Time, Duration>): Clock {
  return calls;
}

const CLOCKS: Record<string, () => Promise<Clock>> = {
  async denary() {
    const { Duration, Time } = await import("@denary/time");
    return clock({
      parse: (text) => Time.from(text),
      duration: (text) => Duration.from(text),
      add: (time, duration) => time.add(duration),
      print: (time) => time.toString(),
    });
  },
  async "@js-joda/core"() {
    const { Duration, LocalTime } = await import("@js-joda/core");
    return clock({
      parse: (text) => LocalTime.parse(text),
      duration: (text) => Duration.parse(text),
      add: (time, duration) => time.plus(duration),
      print: (time) => time.toString(),
    });
  },
  async "temporal-polyfill"() {
    const { Duration, PlainTime } = (await import("temporal-polyfill")).Temporal;
    return clock({
      parse: (text) => PlainTime.from(text),
      duration: (text) => Duration.from(text),
      add: (time, duration) => time.add(duration),
      print: (time) => time.toString(),
    });
  },
};

function field(random: Random, limit: number, width: number): string {
  return String(random.integer(0, limit - 1)).padStart(width, "0");
}

/** Whole seconds, milliseconds, microseconds and nanoseconds, equally often. */
function fraction(random: Random): string {
  const digits = 3 * random.integer(0, 3);
  return digits === 0 ? "" : `.${field(random, 10 ** digits, digits)}`;
}

/** Joined, so that each is one flat string such as a file reader gives. */
function timeTexts(seed: number): string[] {
  return draw(BATCH, seed, (random) =>
    [field(random, 24, 2), field(random, 60, 2), field(random, 60, 2) + fraction(random)].join(":"),
  );
}

/** Up to two days, so that most sums wrap. One in four is negative. */
function durationTexts(): string[] {
  return draw(BATCH, 0, (random) => {
    const sign = random.integer(0, 3) === 0 ? "-" : "";
    return `${sign}PT${random.integer(0, 47)}H${random.integer(0, 59)}M${random.integer(0, 59)}${fraction(random)}S`;
  });
}

/** One spelling for each time: js-joda leaves out zero seconds, and pads a fraction to 3, 6 or 9 digits. */
function canonical(time: unknown): string {
  const text = String(time);
  return text + "00:00:00.000000000".slice(text.length);
}

function row(name: string, target: Target, job: (clock: Clock) => ReturnType<Contender>): Row {
  const contenders = Object.entries(CLOCKS).map(([library, load]) => [
    library,
    async () => job(await load()),
  ]);
  return { name, contenders: Object.fromEntries(contenders), targets: [target] };
}

const denary = () => import("@denary/time");
const joda = () => import("@js-joda/core");

async function denaryTimes() {
  return timeTexts(1).map((await denary()).Time.from);
}

async function jodaTimes() {
  const { LocalTime } = await joda();
  return timeTexts(1).map((text) => LocalTime.parse(text));
}

/** The text is read once, so that a string which the engine joins lazily is paid for. */
function flat(text: string): string {
  text.charCodeAt(0);
  return text;
}

const PATTERN = "HH:mm:ss.SSS";
const patternTexts = () => timeTexts(1).map((text) => canonical(text).slice(0, PATTERN.length));

/** Denary gets its pattern or options in each call, and the peer keeps a formatter. */
const TEXT_ROWS: Row[] = [
  {
    name: "format by a pattern",
    contenders: {
      denary: async () => each(await denaryTimes(), (time) => flat(time.format(PATTERN))),
      async "@js-joda/core"() {
        const formatter = (await joda()).DateTimeFormatter.ofPattern(PATTERN);
        return each(await jodaTimes(), (time) => flat(time.format(formatter)));
      },
    },
    targets: [atLeast(1)],
  },
  {
    name: "parse by a pattern",
    contenders: {
      async denary() {
        const { Time } = await denary();
        return each(patternTexts(), (text) => Time.parse(text, PATTERN), canonical);
      },
      async "@js-joda/core"() {
        const { DateTimeFormatter, LocalTime } = await joda();
        const formatter = DateTimeFormatter.ofPattern(PATTERN);
        return each(patternTexts(), (text) => LocalTime.parse(text, formatter), canonical);
      },
    },
    targets: [atLeast(1)],
  },
  {
    name: "toLocaleString",
    contenders: {
      denary: async () =>
        each(await denaryTimes(), (time) => time.toLocaleString("de", { timeStyle: "short" })),
      "Intl.DateTimeFormat"() {
        const formatter = new Intl.DateTimeFormat("de", { timeStyle: "short", timeZone: "UTC" });
        const moments = patternTexts().map((text) => Date.parse(`1970-01-01T${text}Z`));
        return each(moments, (moment) => formatter.format(moment));
      },
    },
    targets: [atMost(2, "Intl.DateTimeFormat")],
  },
];

const AMOUNT_ROWS: Row[] = [
  {
    name: "add minutes",
    contenders: {
      denary: async () => each(await denaryTimes(), (time) => time.add({ minutes: 5 }), canonical),
      "@js-joda/core": async () => each(await jodaTimes(), (time) => time.plusMinutes(5), canonical),
    },
    targets: [atLeast(1)],
  },
  {
    name: "round to minutes",
    contenders: {
      denary: async () => each(await denaryTimes(), (time) => time.round({ minutes: 15 }), canonical),
      "js-joda plusMinutes": async () => each(await jodaTimes(), (time) => time.plusMinutes(15), canonical),
      async "temporal-polyfill"() {
        const { PlainTime } = (await import("temporal-polyfill")).Temporal;
        const times = timeTexts(1).map((text) => PlainTime.from(text));
        return each(
          times,
          (time) => time.round({ smallestUnit: "minute", roundingIncrement: 15 }),
          canonical,
        );
      },
    },
    references: ["js-joda plusMinutes"],
    unchecked: ["js-joda plusMinutes"],
    targets: [atLeast(1, "js-joda plusMinutes")],
    note: "js-joda cannot round to 15 minutes, so its plusMinutes is shown for scale.",
  },
];

export default {
  rows: [
    row("parse", atLeast(20), ({ parse }) => each(timeTexts(1), parse, canonical)),
    row("add a Duration", atLeast(5), ({ parse, duration, add }) =>
      pairwise(timeTexts(1).map(parse), durationTexts().map(duration), add, canonical),
    ),
    row("print", atLeast(1), ({ parse, print }) =>
      eachFresh((pass) => timeTexts(pass + 1).map(parse), print, canonical),
    ),
    ...AMOUNT_ROWS,
    ...TEXT_ROWS,
  ],
} satisfies Suite;
