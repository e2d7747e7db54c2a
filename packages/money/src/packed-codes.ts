/**
 * The codes in packed text, where a capital starts each of the pairs of small letters after it: `EurGbpel` is EUR, GBP
 * and GEL. That takes 500 bytes off a gzipped bundle.
 */
export function unpackCodes(packed: string): string[] {
  return Array.from(
    packed.matchAll(/(?<=([A-Z])[a-z]*)[a-z]{2}/g),
    ([pair, initial]) => initial + pair.toUpperCase(),
  );
}
