import { ParseError } from "@denary/core";
import { commonSymbols, describe, isAbbreviation, lazyPattern } from "@denary/core/internal";

let codes: ReadonlySet<string> | undefined;

function isCode(name: string): boolean {
  codes ??= new Set(Intl.supportedValuesOf("currency"));
  return codes.has(name);
}

// A sign such as £ or R$, a common abbreviation, or what may be a code. Cents are no currency.
const CURRENCY = /* @__PURE__ */ lazyPattern(
  "[A-Z]{0,2}(?![¢￠₥])\\p{Sc}|kr\\.?|Fr\\.|Rs\\.?|zł|Kč|Ft|円|元|[A-Z]{3}",
);

/** The currency that a cell names, if any. */
export function currencyIn(cell: string): string | undefined {
  const name = CURRENCY().exec(cell)?.[0];
  return name && (!/^[A-Z]{3}$/.test(name) || isCode(name)) ? name : undefined;
}

const DOT_THEN_INTEGER = /* @__PURE__ */ lazyPattern("^\\P{Nd}*¤\\.\\p{Nd}+(?:e[-+]?\\d+)?\\P{Nd}*$", "iu");

/** The cell with `¤` for its currency. `parseLocalized` takes any sign, and checks where it stands. */
export function withPlainCurrency(cell: string): string {
  const name = currencyIn(cell);
  if (!name) return cell;
  const plain = cell.replace(name, "¤");
  if (!isAbbreviation(name)) return plain;
  // After a sign, a dot could only be a decimal point. After letters it may end them, as it does in Rs.500.
  if (!DOT_THEN_INTEGER().test(plain)) return plain.replace("¤.", "¤");
  throw new ParseError(
    `${describe(cell)} is ambiguous, as the dot may end ${name} or be a decimal point: put a space or a 0 beside it`,
  );
}

/** One text for the ways to type a name: `Rs.`, `rs` and `₨`. */
function spellingOf(name: string): string {
  return name.normalize("NFKC").replace(/\.$/, "").toUpperCase();
}

const symbolsByCode = /* @__PURE__ */ new Map<string, readonly string[]>();

function symbolsOf(code: string): readonly string[] {
  if (isCode(code) && !symbolsByCode.has(code)) symbolsByCode.set(code, commonSymbols(code).map(spellingOf));
  return symbolsByCode.get(code) ?? [];
}

/** `£` may be `GBP`, and `$` may be `USD` or `CAD`. */
function mayBeSame(first: string, second: string): boolean {
  const [a, b] = [spellingOf(first), spellingOf(second)];
  return a === b || symbolsOf(a).includes(b) || symbolsOf(b).includes(a);
}

/** Keeps amounts in different currencies out of one column. */
export class Currencies {
  private readonly firstLines = new Map<string, number>();

  constructor(private readonly wanted: string | undefined) {}

  /** Whether a line in this currency counts. Throws at a second currency, unless `wanted` leaves it out. */
  admits(name: string | undefined, line: number): boolean {
    if (!name || this.firstLines.has(name)) return true;
    if (this.wanted && !mayBeSame(name, this.wanted)) return false;
    // Every spelling of a wanted code is that one currency, where a sign such as $ leaves room for several.
    if (!isCode(this.wanted?.toUpperCase() ?? "")) this.checkAlone(name);
    this.firstLines.set(name, line);
    return true;
  }

  private checkAlone(name: string): void {
    for (const [other, otherLine] of this.firstLines) {
      if (mayBeSame(name, other)) continue;
      throw new ParseError(
        `the currencies are mixed, ${name} here and ${other} on line ${otherLine}: ` +
          `pass currency: "${other}" or currency: "${name}" to total the lines of one`,
      );
    }
  }
}
