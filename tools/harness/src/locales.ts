const LETTERS = [..."abcdefghijklmnopqrstuvwxyz"];
const SCRIPTS =
  "Adlm Arab Beng Cyrl Deva Guru Hans Hant Kore Latn Mong Mtei Nkoo Olck Orya Rohg Telu Tfng Vaii".split(" ");

function lengthen(codes: string[]): string[] {
  return codes.flatMap((code) => LETTERS.map((letter) => code + letter));
}

/** Those of `tag-subtag` that Intl resolves to themselves, and not to a parent. A list format is the cheapest to ask. */
function refine(tags: string[], subtags: string[]): string[] {
  return tags
    .flatMap((tag) => subtags.map((subtag) => `${tag}-${subtag}`))
    .filter((tag) => new Intl.ListFormat(tag).resolvedOptions().locale === tag);
}

/** Every locale of the runtime. Intl has no list of them, so each language, script and region is tried. */
export function everyLocale(): string[] {
  const pairs = lengthen(LETTERS);
  const languages = Intl.NumberFormat.supportedLocalesOf(pairs).concat(
    // Intl takes quadratic time over one long list.
    pairs.flatMap((pair) => Intl.NumberFormat.supportedLocalesOf(lengthen([pair]))),
  );
  const names = new Intl.DisplayNames("en", { type: "region", fallback: "none" });
  const regions = [...pairs.map((pair) => pair.toUpperCase()), "001", "150", "419"].filter((code) =>
    names.of(code),
  );
  const bases = [...new Set(languages)].filter((tag) => !tag.includes("-"));
  bases.push(...refine(bases, SCRIPTS));
  return [...bases, ...refine(bases, regions)];
}
