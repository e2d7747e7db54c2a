import {
  anyMode,
  applyPolicy,
  checkOperation,
  cornerIntegers,
  Fraction,
  fail,
  integerIn,
  type Mode,
  POLICIES,
  type Policy,
  roundToInteger,
  testOperations,
  wordRange,
} from "@denary/harness";
import { type IntType, intType } from "@denary/wide-int";
import fc from "fast-check";
import { describe, it } from "vitest";

const quotient = (a: bigint, b: bigint, mode: Mode) => roundToInteger(new Fraction(a, b), mode);

const EXACT = {
  add: (a, b) => a + b,
  sub: (a, b) => a - b,
  mul: (a, b) => a * b,
  neg: (a) => -a,
  abs: (a) => (a < 0n ? -a : a),
  div: (a, b) => quotient(a, b, "trunc"),
  rem: (a, b) => a - b * quotient(a, b, "trunc"),
  fld: (a, b) => new Fraction(a, b).floor(),
  mod: (a, b) => a - b * new Fraction(a, b).floor(),
  fldmod: (a, b) => [EXACT.fld(a, b), EXACT.mod(a, b)],
};

const EXACT_WITH_COUNT = {
  pow: (a, count) => (count < 0n ? fail("InvalidOperationError") : a ** count),
  shl: (a, count) => (count < 0n ? fail("InvalidOperationError") : a * 2n ** count),
};

function table(type: IntType, policy: Policy, exact: object) {
  const range = wordRange(type.bits, type.signed);
  const functions = policy === "throwing" ? type : type[policy];
  function expected(oracle, args) {
    try {
      const result = oracle(...args);
      const fitted = [result].flat().map((value) => applyPolicy(value, range, policy));
      return Array.isArray(result) && fitted[0] !== undefined ? fitted : fitted[0];
    } catch (error) {
      if (policy === "checked" && error.name === "DivisionByZeroError") return undefined;
      throw error;
    }
  }
  return Object.fromEntries(
    Object.entries(exact).map(([name, oracle]) => [
      name,
      {
        // `neg` and `abs` share a table with functions of two operands, and refuse a second.
        actual: oracle.length === 1 ? (a) => functions[name](a) : functions[name],
        expected: (...args) => expected(oracle, args),
      },
    ]),
  );
}

describe.each([true, false])("signed: %s", (signed) => {
  describe.each(POLICIES)("%s", (policy) => {
    it("is right on every pair of 8-bit operands", () => {
      const type = intType({ bits: 8, signed });
      // Recording a stack for each expected error would take most of the time.
      const { stackTraceLimit } = Error;
      Error.stackTraceLimit = 0;
      try {
        const exact = { ...EXACT, ...EXACT_WITH_COUNT };
        for (const [name, operation] of Object.entries(table(type, policy, exact))) {
          const last = exact[name].length === 1 ? type.MIN : type.MAX;
          for (let a = type.MIN; a <= type.MAX; a++) {
            for (let b = type.MIN; b <= last; b++) checkOperation(operation, [a, b]);
          }
        }
      } finally {
        Error.stackTraceLimit = stackTraceLimit;
      }
    });

    describe.each([16, 32, 56, 64, 72, 128, 256, 512, 1024])("%i bits", (bits) => {
      const type = intType({ bits, signed });
      const range = wordRange(bits, signed);
      const [value, corners] = [integerIn(range), cornerIntegers(range)];
      testOperations(table(type, policy, EXACT), {
        edges: [corners.filter((x) => x * x < 9n || x * x > range.max ** 2n / 4n), corners],
        random: [value, value],
        count: 40,
      });
      testOperations(table(type, policy, EXACT_WITH_COUNT), {
        edges: [
          [0n, 1n, 2n, 3n, ...(signed ? [-1n, -2n] : [])],
          [-1, 0, 1, bits - 2, bits - 1, bits, bits + 1].map(BigInt),
        ],
        random: [value, fc.bigInt(0n, 70n)],
        count: 40,
      });
      testOperations(table(type, policy, { mulDiv: (a, b, c, mode) => quotient(a * b, c, mode) }), {
        random: [value, value, value, anyMode],
        count: 60,
      });
      testOperations(table(type, policy, { sum: (values) => values.reduce((a, b) => a + b, 0n) }), {
        random: [fc.array(value)],
        count: 20,
      });
      testOperations(table(type, policy, { from: (x) => x }), {
        random: [integerIn(wordRange(bits + 8, true))],
        count: 40,
      });
    });
  });
});
