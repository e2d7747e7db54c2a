const WORD_LIMIT = 2n ** 64n;
const NEGATIVE_WORD_LIMIT = -WORD_LIMIT;

/** Numbers keys from zero as they are first seen. Keys are the same if they are so to a Map. */
export class KeyIndex {
  readonly keys: unknown[] = [];
  private readonly byKey = new Map<unknown, number>();
  private readonly byText = new Map<unknown, number>();

  numberOf(key: unknown): number {
    // V8 hashes only the low 64 bits of a bigint, so wider ones that share those would all collide.
    const isWide = typeof key === "bigint" && (key >= WORD_LIMIT || key <= NEGATIVE_WORD_LIMIT);
    const numbers = isWide ? this.byText : this.byKey;
    const entry = isWide ? key.toString(32) : key;
    let number = numbers.get(entry);
    if (number === undefined) {
      number = this.keys.push(key === 0 ? 0 : key) - 1;
      numbers.set(entry, number);
    }
    return number;
  }
}
