import type { Correction } from "./verdict.js";

/** What vitest says when a test expects an error and gets an answer. */
const ANSWERED = /to throw an error|expected 'returned |promise resolved|to be 'ParseError'/;

/** Each release, with the results that differ from it on purpose. A new refusal of a right answer is never one. */
export const RELEASES: readonly { commit: string; corrections: readonly Correction[] }[] = [
  {
    commit: "c0d99d1",
    corrections: [
      {
        reason: "divInt honours a rounding mode, where it ignored one and truncated.",
        tests: [/decimal96\/test\/operations.*divInt/],
        failure: /'halfEven' \]: expected/,
      },
      {
        reason:
          "Negative weights, a fraction of an hour, and any Context or places for an IEEE type are answered.",
        tests: [
          /fixed-decimal.*allocate gives what is left/,
          /time.*hours: 1\.5/,
          /ieee-decimal.*refuses bad arguments/,
        ],
        failure: ANSWERED,
      },
      {
        reason: "An IEEE type takes a precision, so the compile error that the test expects is gone.",
        tests: [/ieee-decimal.*tells the widths apart/],
        failure: /widths\.ts\(13,1\): error TS2/,
      },
      {
        reason: "The same errors are thrown, in clearer words.",
        tests: [/sql\/test\/params.*refuses bad input/, /invoices.*refuses an endless cell/],
        failure: /but got 'sqlParams takes an array|a row ex/,
      },
    ],
  },
  {
    commit: "6d8b115",
    corrections: [
      {
        reason:
          "A surplus argument is passed over, as is any other key beside a rounding. Refusing them broke c0d99d1.",
        tests: [
          /arguments\.test\.ts: .*(refuse|rounded once)/,
          /fldmod-by-const\/test\/misuse.*refuses a (second|rounding)/,
          /decimal\/test\/unscaled.*refuses .*"(little|floor)"\)/,
          /time\/test\/epoch.*"local"\) is refused/,
          /ieee-decimal.*refuses bad arguments/,
        ],
        failure: ANSWERED,
      },
      {
        reason: "What one package read and another refused, both read.",
        tests: [/core.*refuses "-?Rs\.500/, /csv.*refuses (2024-?03-?01 0930|中午1:30)/],
        failure: ANSWERED,
      },
      {
        reason: "An accountant's dash beside a currency is zero, where it was refused.",
        tests: [/csv.*shows \$ - in its error/],
        failure: ANSWERED,
      },
      {
        reason: "An empty currency is none, as it was in c0d99d1.",
        tests: [/core.*refuses the options \{"currency":""\}/],
        failure: ANSWERED,
      },
      {
        reason:
          "Text in another currency is a ParseError, like any other bad text. As a TypeError it crashed forms.",
        tests: [/money.*are a TypeError in .*Money\.parse/],
        failure: /to be instance of TypeError/,
      },
      {
        reason:
          "A scale that only stored text gave is no longer the minor unit, so the currency of such an amount is not the one that the program named.",
        tests: [/money.*reads them back, at any scale/],
        failure: /Property failed/,
      },
      {
        reason: "The test spells out a value's fields, which were never promised.",
        tests: [/fixed-decimal.*works when cloned by its enumerable fields/],
        failure: /expected '\{"layout"/,
      },
    ],
  },
];
