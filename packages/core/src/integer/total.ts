import { foldBalanced } from "../balanced-fold.js";
import { addCoefficients, type Coefficient } from "./coefficient.js";

/** An exact running sum, which makes no bigint while a number will do. */
export class Total {
  #small = 0;
  #carried: Coefficient = 0;
  #carries = 0;
  #subtotals: Coefficient[] | undefined;

  /** Adds a finite term. */
  add(units: Coefficient): void {
    if (typeof units !== "number") this.#carry(units);
    else if (Math.abs(this.#small + units) <= Number.MAX_SAFE_INTEGER) this.#small += units;
    else {
      this.#carry(this.#small);
      this.#small = units;
    }
  }

  /** The sum so far. */
  result(): Coefficient {
    const latest = addCoefficients(this.#carried, this.#small);
    return this.#subtotals ? foldBalanced([...this.#subtotals, latest], addCoefficients) : latest;
  }

  #carry(units: Coefficient): void {
    // What is carried is set aside every so often, so that one long term is not copied for each term after it.
    if (++this.#carries % 64 !== 0) this.#carried = addCoefficients(this.#carried, units);
    else {
      this.#subtotals ??= [];
      this.#subtotals.push(this.#carried);
      this.#carried = units;
    }
  }
}
