import { commonSymbols } from "@denary/core/internal";
import { isIsoCode } from "@denary/money/internal";
import { refusal } from "../errors.js";

/** One text for the ways to type a name: `Rs.`, `rs` and `₨`. */
function keyOf(name: string): string {
  return name.normalize("NFKC").replace(/\.$/, "").toUpperCase();
}

/** Whether two codes or symbols may name one currency: `£` may be `GBP`, and `$` may be `USD` or `CAD`. */
function mayBeSameCurrency(first: string, second: string): boolean {
  const [a, b] = [keyOf(first), keyOf(second)];
  const spells = (symbol: string, code: string): boolean => commonSymbols(code).map(keyOf).includes(symbol);
  return a === b || spells(a, b) || spells(b, a);
}

/** Keeps amounts in different currencies out of one column. */
export class Currencies {
  private readonly firstLines = new Map<string, number>();

  constructor(private readonly wanted: string | undefined) {}

  /** Whether a line in this currency counts. Throws at a second currency, unless `wanted` leaves it out. */
  admits(name: string | undefined, line: number): boolean {
    if (!name || this.firstLines.has(name)) return true;
    if (this.wanted && !mayBeSameCurrency(name, this.wanted)) return false;
    // If a code is wanted, all that passed is that currency. A wanted sign such as $ still lets both USD and CAD pass.
    if (!isIsoCode(this.wanted?.toUpperCase() ?? "")) this.checkAlone(name);
    this.firstLines.set(name, line);
    return true;
  }

  private checkAlone(name: string): void {
    for (const [other, otherLine] of this.firstLines) {
      if (mayBeSameCurrency(name, other)) continue;
      throw refusal(
        "mixedCurrencies",
        `the currencies are mixed, ${name} here and ${other} on line ${otherLine}`,
        {
          option: "currency",
          remedy: `pass currency: "${other}" or currency: "${name}" to total the lines of one`,
        },
      );
    }
  }
}
