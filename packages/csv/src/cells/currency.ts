import { mayBeSameCurrency } from "@denary/core/internal";
import { isIsoCode } from "@denary/money/internal";
import { refusal } from "../errors.js";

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
