/** A program's first types are kept for good: that is quicker to look up, and needs no WeakRef. */
const KEPT = 256;

/** Objects by key. Past the first few, each is kept only for as long as the program holds it. */
export class Registry<Item extends object> {
  readonly #kept = new Map<string, Item>();
  readonly #held = new Map<string, WeakRef<Item>>();
  #sweepAt = KEPT;

  get(key: string): Item | undefined {
    return this.#kept.get(key) ?? this.#held.get(key)?.deref();
  }

  add(key: string, item: Item): Item {
    if (this.#kept.size < KEPT) this.#kept.set(key, item);
    else if (this.#held.set(key, new WeakRef(item)).size > this.#sweepAt) this.#sweep();
    return item;
  }

  #sweep(): void {
    for (const [key, item] of this.#held) if (item.deref() === undefined) this.#held.delete(key);
    this.#sweepAt = KEPT + 2 * this.#held.size;
  }
}
