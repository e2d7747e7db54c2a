import { ParseError } from "@denary/core";

let codes: ReadonlySet<string> | undefined;

function isCode(name: string): boolean {
  codes ??= new Set(Intl.supportedValuesOf("currency"));
  return codes.has(name);
}

// A sign such as £ or R$, a common abbreviation, or what may be a code. Cents are no currency.
const CURRENCY = /[A-Z]{0,2}(?![¢￠₥])\p{Sc}|kr\.?|Fr\.|Rs\.?|zł|Kč|Ft|円|元|[A-Z]{3}/u;

/** The currency that a cell names, if any. */
export function currencyIn(cell: string): string | undefined {
  const name = CURRENCY.exec(cell)?.[0];
  return name && (!/^[A-Z]{3}$/.test(name) || isCode(name)) ? name : undefined;
}

/** The cell with `¤` for its currency. `parseLocalized` takes any sign, and checks where it stands. */
export function withPlainCurrency(cell: string): string {
  const name = currencyIn(cell);
  return name ? cell.replace(name, "¤") : cell;
}

const signs = /* @__PURE__ */ new Map<string, string | undefined>();

function signOf(code: string): string | undefined {
  if (isCode(code) && !signs.has(code)) {
    const format = new Intl.NumberFormat("en", {
      style: "currency",
      currency: code,
      currencyDisplay: "narrowSymbol",
    });
    signs.set(code, format.formatToParts(1).find(({ type }) => type === "currency")?.value);
  }
  return signs.get(code);
}

/** `£` may be `GBP`, and `$` may be `USD` or `CAD`. */
function mayBeSame(a: string, b: string): boolean {
  return (
    a.toUpperCase() === b.toUpperCase() || signOf(a.toUpperCase()) === b || signOf(b.toUpperCase()) === a
  );
}

/** Keeps amounts in different currencies out of one column. */
export class Currencies {
  private readonly firstLines = new Map<string, number>();

  constructor(private readonly wanted: string | undefined) {}

  /** Whether a line in this currency counts. Throws at a second currency, unless `wanted` leaves it out. */
  admits(name: string | undefined, line: number): boolean {
    if (!name || this.firstLines.has(name)) return true;
    if (this.wanted && !mayBeSame(name, this.wanted)) return false;
    for (const [other, otherLine] of this.firstLines) {
      if (mayBeSame(name, other)) continue;
      throw new ParseError(
        `the currencies are mixed, ${name} here and ${other} on line ${otherLine}: ` +
          `pass currency: "${other}" or currency: "${name}" to total the lines of one`,
      );
    }
    this.firstLines.set(name, line);
    return true;
  }
}
