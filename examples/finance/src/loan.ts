import { Decimal } from "@denary/decimal";
import { expm1, log1p } from "@denary/decimal/math";
import { fixedDecimal } from "@denary/fixed-decimal";

export const Amount = fixedDecimal({ scale: 2 });
type Amount = ReturnType<typeof Amount.from>;

/** A loan repaid monthly. Each month's interest is a twelfth of the yearly rate. */
export interface LoanTerms {
  amount: string;
  yearlyRate: string;
  months: number;
}

/** One month: the payment, its two parts, and what is owed after it. */
export interface Instalment {
  payment: Amount;
  interest: Amount;
  principal: Amount;
  balance: Amount;
}

/** amount × r / (1 − (1 + r)^−months), to the cent. */
function levelPayment({ amount, yearlyRate, months }: LoanTerms): Amount {
  const rate = Decimal.from(yearlyRate).div(12);
  if (rate.isZero()) return Amount.from(amount).div(months);
  // expm1 and log1p keep all their digits however small the rate is, where 1 − (1 + r)^−n cancels them.
  return Amount.from(amount).mulDiv(rate, expm1(log1p(rate).mul(-months)).neg());
}

/** Level payments, of which the last settles what rounding has left, so the principal is repaid exactly. */
export function loanSchedule(terms: LoanTerms): Instalment[] {
  if (!Number.isInteger(terms.months) || terms.months < 1) {
    throw new RangeError(`months must be a whole number above 0, not ${terms.months}`);
  }
  const level = levelPayment(terms);
  let balance = Amount.from(terms.amount);
  return Array.from({ length: terms.months }, (_, month) => {
    const interest = balance.mulDiv(terms.yearlyRate, 12);
    const owed = balance.add(interest);
    const payment = month === terms.months - 1 ? owed : Amount.min(level, owed);
    balance = owed.sub(payment);
    return { payment, interest, principal: payment.sub(interest), balance };
  });
}
