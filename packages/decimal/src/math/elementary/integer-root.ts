import { bitLength } from "@denary/core/internal";

/** The root of a positive integer, rounded down. */
export function integerRoot(value: bigint, degree: number): bigint {
  const bits = bitLength(value);
  const half = Math.floor(bits / degree / 2);
  const dropped = Math.max(0, bits - 64);
  // Newton's steps fall from any start above the root, and from half its bits they need only two or three.
  let root =
    half < 16
      ? BigInt(
          Math.ceil(2 ** ((Math.log2(Number(value >> BigInt(dropped))) + dropped) / degree) * (1 + 1e-12)),
        ) + 1n
      : (integerRoot(value >> BigInt(half * degree), degree) + 1n) << BigInt(half);
  const n = BigInt(degree);
  for (;;) {
    const next = ((n - 1n) * root + value / root ** (n - 1n)) / n;
    if (next >= root) return root;
    root = next;
  }
}
