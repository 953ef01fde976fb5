// German early-repayment compensation (Vorfälligkeitsentschädigung), for a sale inside a lockout: yield maintenance to the
// first date on which the borrower could have left, with every free repayment used, less what the lender saves.
import { InputError } from '../../errors.ts';
import { hasAllowance } from '../clauses/allowance.ts';
import { firstAllowedDate, type Redemption } from '../clauses/redemption.ts';
import { moneyLine, monthsLine, percentLine } from '../clauses/working.ts';
import { lastDrawDate } from '../draws.ts';
import { type CompensationBasis, discountAt, monthsBetween, type Worked } from './basis.ts';

/** Under § 489 BGB: ten years from the last draw, and six months' notice. */
const MONTHS_TO_FREEDOM = 126;

/** The index of the last period whose interest the lender can count on. A reset frees the borrower too. */
function lastProtected({ loan, date, next }: Redemption): number {
  const [lastDraw, allowed] = [lastDrawDate(loan.terms), firstAllowedDate(loan, date) ?? Infinity];
  return loan.periods.findIndex(({ end, reset }, k) => {
    const following = loan.periods[k + 1];
    const isFree = end >= allowed || (end > lastDraw && monthsBetween(lastDraw, end) >= MONTHS_TO_FREEDOM);
    return k >= next && (following === undefined || following.reset !== reset || isFree);
  });
}

/** `scale` is the actual balance over the scheduled one, and so turns the allowance and the costs into scheduled amounts. */
export function compensationOf(redemption: Redemption, basis: CompensationBasis, scale: number): Worked {
  const { loan, date, next, balance, accruedInterest } = redemption;
  const { reinvestmentRate, savedRisk = 0, savedCosts = 0 } = basis;
  if (!(savedRisk >= 0 && savedRisk <= 1)) throw new InputError('The saved risk must be from 0 to 100%.', 'savedRisk');
  if (!(savedCosts >= 0)) throw new InputError('The saved running costs cannot be negative.', 'savedCosts');
  const [discount, through] = [discountAt(redemption, reinvestmentRate, 'reinvestmentRate'), lastProtected(redemption)];
  const { freeShare, amortization, loan: given } = loan.terms;
  const sums = { payments: 0, free: 0, risk: 0, costs: 0 };
  for (let k = next, owed = balance; k <= through && owed > 0; k++) {
    const period = loan.periods[k]!;
    const [factor, years] = [discount(period.end), monthsBetween(Math.max(period.start, date), period.end) / 12];
    const interest = (period.interest * owed) / period.opening;
    // A free repayment leaves an annuity's instalment as it is, so more of that is principal.
    const due =
      period.principal + (amortization === 'annuity' && period.principal > 0 ? period.interest - interest : 0);
    const scheduled = k === through ? owed : Math.min(due, owed);
    const free = hasAllowance(loan, k) ? Math.min((freeShare * given.principal) / scale, owed - scheduled) : 0;
    sums.payments += (interest + scheduled + free) * factor;
    sums.free += free;
    sums.risk += savedRisk * owed * years * factor;
    sums.costs += (savedCosts / scale) * years * factor;
    owed -= scheduled + free;
  }
  const lost = sums.payments - balance - accruedInterest;
  const working = [
    monthsLine('Months until the loan is free', monthsBetween(date, loan.periods[through]!.end)),
    percentLine('Reinvestment rate', reinvestmentRate),
    ...(freeShare > 0 ? [moneyLine('Free repayments taken as made', sums.free)] : []),
    moneyLine('The payments and the balance then, discounted', sums.payments),
    moneyLine('Less the amount and its accrued interest', balance + accruedInterest),
    moneyLine('Less the saved risk', sums.risk),
    moneyLine('Less the saved running costs', sums.costs),
  ];
  return { amount: Math.max(lost - sums.risk - sums.costs, 0), working };
}
