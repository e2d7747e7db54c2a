/** 10^0 to 10^22: the powers of ten that a double holds exactly. */
export const POWERS_OF_TEN: readonly number[] = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19,
  1e20, 1e21, 1e22,
];

/** The same as bigints, and then more as `pow10` needs them. Code that must stay small reads short powers from here. */
export const BIGINT_POWERS: bigint[] = /* @__PURE__ */ POWERS_OF_TEN.map(BigInt);

const TABLE_LIMIT = 400;

/** Work on long values asks for the same few powers again and again. */
const RECENT_LIMIT = 16;
const recent = /* @__PURE__ */ new Map<number, bigint>();

/** 10^exponent, for an exponent that is not negative. */
export function pow10(exponent: number): bigint {
  return exponent < BIGINT_POWERS.length ? BIGINT_POWERS[exponent] : computePower(exponent);
}

function computePower(exponent: number): bigint {
  if (exponent <= TABLE_LIMIT) {
    while (BIGINT_POWERS.length <= exponent)
      BIGINT_POWERS.push(BIGINT_POWERS[BIGINT_POWERS.length - 1] * 10n);
    return BIGINT_POWERS[exponent];
  }
  // Neighbouring exponents share one cached power, and reach theirs by a short multiplication.
  const offset = exponent % 64;
  const base = exponent - offset;
  let power = recent.get(base);
  if (power === undefined) {
    if (recent.size === RECENT_LIMIT) recent.clear();
    power = (5n ** BigInt(base)) << BigInt(base);
    recent.set(base, power);
  }
  return power * pow10(offset);
}
