const SLOT_WORDS = 4;

/** Numbers triples of 32-bit integers from zero as they are first seen. A Map would need a bigint or a text for each. */
export class TripleIndex {
  /** A slot has a triple and its number plus one, or zeros. */
  private slots = new Int32Array(16 * SLOT_WORDS);
  private count = 0;
  /** Drawn afresh, so that no input can be made to crowd a few slots. */
  private readonly seed = (Math.random() * 2 ** 30) | 0;

  numberOf(a: number, b: number, c: number): number {
    const at = this.find(a, b, c);
    if (this.slots[at + 3] !== 0) return this.slots[at + 3] - 1;
    this.put(at, a, b, c, ++this.count);
    if (2 * SLOT_WORDS * this.count > this.slots.length) this.grow();
    return this.count - 1;
  }

  /** The triple's slot, or the empty one where it belongs. */
  private find(a: number, b: number, c: number): number {
    const { slots } = this;
    const last = slots.length - SLOT_WORDS;
    let at = mix(mix(mix(this.seed ^ a) ^ b) ^ c) & last;
    while (slots[at + 3] !== 0 && (slots[at] !== a || slots[at + 1] !== b || slots[at + 2] !== c)) {
      at = (at + SLOT_WORDS) & last;
    }
    return at;
  }

  private put(at: number, a: number, b: number, c: number, number: number): void {
    this.slots[at] = a;
    this.slots[at + 1] = b;
    this.slots[at + 2] = c;
    this.slots[at + 3] = number;
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Int32Array(2 * old.length);
    for (let at = 0; at < old.length; at += SLOT_WORDS) {
      const [a, b, c, number] = [old[at], old[at + 1], old[at + 2], old[at + 3]];
      if (number !== 0) this.put(this.find(a, b, c), a, b, c, number);
    }
  }
}

function mix(word: number): number {
  const product = Math.imul(word, 0x9e3779b1);
  return product ^ (product >>> 15);
}
