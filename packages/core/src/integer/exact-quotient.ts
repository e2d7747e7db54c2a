/** Whether `quotient * divisor` is the dividend. The low 64 bits, which the engine multiplies inline, nearly always say no. */
export function isExactQuotient(quotient: bigint, dividend: bigint, divisor: bigint): boolean {
  const lowProduct = BigInt.asIntN(64, BigInt.asIntN(64, quotient) * BigInt.asIntN(64, divisor));
  return lowProduct === BigInt.asIntN(64, dividend) && quotient * divisor === dividend;
}
