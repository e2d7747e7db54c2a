/**
 * A regular expression that is built on first use. V8 looks up the Unicode properties of a literal when it parses
 * the file, which made each import 2 ms slower.
 */
export function lazyPattern(source: string, flags = "u"): () => RegExp {
  let pattern: RegExp | undefined;
  return () => (pattern ??= new RegExp(source, flags));
}
