// Weighs the layouts that a file may have against each other.
import { describe } from "@denary/core/internal";
import { hasHighBytes } from "../bytes/encoding.js";
import type { Input } from "../bytes/input.js";
import { weighEncoding } from "../bytes/weigh-encoding.js";
import type { CellTexts, Row } from "../cells/texts.js";
import { located, refusal } from "../errors.js";
import { MAX_ROW_BYTES } from "../limits.js";
import type { Settings } from "../settings.js";
import { Candidate, endsEmpty, type Layout } from "./candidate.js";
import { checkIsHeader, noHeader } from "./no-header.js";
import { declaredDelimiter, type Sample, samplesOf } from "./sample.js";

const FIRST_LOOK_BYTES = 2 ** 16;

/** Whether each comma that cuts the rows stands between digits, as a decimal comma does. */
function cutsNumbers({ delimiter, rows }: Candidate): boolean {
  const isSplit = ({ cells }: Row): boolean =>
    cells.every((cell, index) => index === 0 || (/\d$/.test(cells[index - 1]) && /^\d/.test(cell)));
  return delimiter.text === "," && rows.length > 0 && rows.every(isSplit);
}

function ambiguous(first: Layout, second: Sample | Layout): Error {
  const [a, b] = [first, second].map(({ delimiter }) => describe(delimiter.text));
  const error = refusal(
    "ambiguousDelimiter",
    `the rows read in two ways, with ${a} or with ${b} for a delimiter`,
    {
      option: "delimiter",
      remedy: `pass delimiter: ${a} or delimiter: ${b}`,
    },
  );
  return located(error, first.header.line);
}

/** Drops the candidates that say nothing: a whole line is a good cell of text, under any delimiter that it lacks. */
function rivalsAmong(all: readonly Candidate[]): Candidate[] {
  const [first] = all;
  const isWide = ({ header }: Candidate): boolean => header.cells.length > 1;
  const hasNumbers = ({ numbers }: Candidate): boolean => numbers.length > 0;
  if (isWide(first)) return all.filter((each) => isWide(each) || hasNumbers(each));
  const wide = all.filter(isWide);
  return hasNumbers(first) || first.header.next > 0 || wide.length === 0 ? [first, ...wide] : wide;
}

/** The candidate with the most good rows. Of two, the one whose header comes first, or that splits no number. */
function bestOf(candidates: readonly Candidate[]): Candidate {
  if (candidates.length === 1) return candidates[0];
  const ranked = candidates
    .map((candidate) => ({ candidate, good: candidate.rows.filter((row) => candidate.isGood(row)).length }))
    .sort((a, b) => b.good - a.good || a.candidate.header.line - b.candidate.header.line);
  const [{ candidate: best, good }] = ranked;
  const tied = ranked
    .filter((each) => each.good === good && each.candidate.header.line === best.header.line)
    .map(({ candidate }) => candidate);
  if (tied.length === 1 || good === 0) return best;
  const wide = tied.filter(({ width }) => width > 1);
  // A tab at the end of each line is a space to a number, and so leaves one reading.
  if (wide.length === 1 && wide[0].delimiter.text === "\t" && wide[0].rows.every(endsEmpty)) return wide[0];
  if (wide.length === 2 && cutsNumbers(best)) return wide[1];
  throw ambiguous(best, tied[1]);
}

/** Whether a delimiter cuts a candidate's header and all its rows alike, though it finds no names. */
function cutsEvenly({ rows }: Sample, { header, rows: own }: Candidate): boolean {
  const same = rows.filter(({ next }) => next >= header.next && next <= own[own.length - 1].next);
  return (
    same.length > 1 && same.every(({ cells }) => cells.length > 1 && cells.length === same[0].cells.length)
  );
}

/** Finds the delimiter and the header, and moves the input past that. */
export async function findLayout(input: Input, texts: CellTexts, settings: Settings): Promise<Layout> {
  for (let length = FIRST_LOOK_BYTES; ; length *= 16) {
    if (!texts.charset && hasHighBytes(await input.peek(length))) texts.charset = await weighEncoding(input);
    const bytes = await input.peek(length);
    const isLast = input.endsWithin(length);
    const samples = samplesOf(bytes, isLast, texts, settings);
    const isDeclared = declaredDelimiter(bytes) !== undefined;
    const candidates = samples.flatMap((sample) => Candidate.of(sample, isDeclared, texts, settings) ?? []);
    const wantsMore = samples.some(({ fault }) => fault) && !candidates.some(({ rows }) => rows.length > 0);
    if (wantsMore && !isLast && length < MAX_ROW_BYTES) continue;
    if (candidates.length === 0) throw noHeader(samples, texts, settings);
    const best = bestOf(rivalsAmong(candidates));
    const rival = cutsNumbers(best) && samples.find((sample) => sample.first < 0 && cutsEvenly(sample, best));
    if (rival) throw ambiguous(best, rival);
    checkIsHeader(best, settings);
    input.advance(best.header.next, best.header.nextLine - 1);
    return best;
  }
}
