// What making the lender whole costs beyond the balance and its accrued interest.
import { type Day, yearsBetween } from '../../dates/calendar.ts';
import type { MakeWhole, WorkingLine } from '../clauses/kind.ts';
import { makeWholePayments, type Redemption } from '../clauses/redemption.ts';
import { moneyLine, monthsLine, percentLine } from '../clauses/working.ts';
import { discountAt, forwardCurve, monthsBetween, type PayoffBasis, type Worked } from './basis.ts';

function presentValue({ loan, next }: Redemption, through: number, factor: (paid: Day) => number): number {
  return makeWholePayments(loan, next, through).reduce((sum, { paid, amount }) => sum + amount * factor(paid), 0);
}

function excessOf({ balance, accruedInterest }: Redemption, value: number, name: string, rates: WorkingLine[]): Worked {
  const amount = value - balance - accruedInterest;
  const working = [
    ...rates,
    moneyLine('The payments and the balance then, discounted', value),
    moneyLine('Less the amount and its accrued interest', balance + accruedInterest),
    moneyLine(name, amount),
  ];
  return { amount, working };
}

function lostYield(redemption: Redemption, through: number, basis: PayoffBasis): Worked {
  const [{ referenceYield }, { date, segment }] = [basis, redemption];
  const riskFree =
    referenceYield === undefined
      ? forwardCurve(basis.discount, redemption, basis, 'referenceYield')
      : discountAt(redemption, referenceYield, 'referenceYield');
  const { spread = 0 } = segment;
  const value = presentValue(
    redemption,
    through,
    (paid) => riskFree(paid) * Math.exp(-spread * yearsBetween(date, paid)),
  );
  return excessOf(redemption, value, 'Lost yield', [
    ...(referenceYield === undefined ? [] : [percentLine('Reference yield', referenceYield)]),
    ...(spread > 0 ? [percentLine('Spread on top of it', spread)] : []),
  ]);
}

/** The hold value, as the loan is valued: with the borrower's defaults, recovery and margin. */
function differentialOnCurves(redemption: Redemption, through: number, basis: PayoffBasis): Worked {
  const { loan, date, next } = redemption;
  const riskFree = forwardCurve(basis.discount, redemption, basis, 'comparisonRate');
  const survival = forwardCurve(basis.credit?.survival, redemption, basis, 'comparisonRate');
  const { margin, recovery } = basis.credit!;
  const discount = (paid: Day): number => riskFree(paid) * Math.exp(-margin * yearsBetween(date, paid));
  const defaulted = loan.periods
    .slice(next, through + 1)
    .reduce(
      (sum, { start, end, opening }) =>
        sum + opening * discount(end) * (survival(Math.max(start, date)) - survival(end)),
      0,
    );
  const paid = presentValue(redemption, through, (day) => discount(day) * survival(day));
  return excessOf(redemption, paid + (loan.terms.loan.recovery ?? recovery) * defaulted, 'Rate differential', []);
}

/**
 * In Canada, where some months' interest is the least, it is the balance × the difference in rates × the years left. An
 * Australian break cost takes that difference on each scheduled balance, and discounts it.
 */
function differentialAgainst(redemption: Redemption, through: number, comparisonRate: number): Worked {
  const { loan, date, next, balance, period, segment } = redemption;
  const discount = discountAt(redemption, comparisonRate, 'comparisonRate');
  const months = monthsBetween(date, loan.periods[through]!.end);
  const plain = (balance * (period.rate - comparisonRate) * months) / 12;
  const working = [percentLine('Comparison rate', comparisonRate), monthsLine('Months left', months)];
  if (segment.size > 0) return { amount: plain, working: [...working, moneyLine('Rate differential', plain)] };
  const amount = loan.periods.slice(next, through + 1).reduce((sum, { start, end, opening, rate }) => {
    return sum + ((opening * (rate - comparisonRate) * monthsBetween(Math.max(start, date), end)) / 12) * discount(end);
  }, 0);
  const lines = [moneyLine('Before discounting', plain), moneyLine('On the scheduled balances, discounted', amount)];
  return { amount, working: [...working, ...lines] };
}

export function makeWholeCost(redemption: Redemption, { through, discounting }: MakeWhole, basis: PayoffBasis): Worked {
  if (through < redemption.next) return { amount: 0, working: [] };
  if (discounting === 'riskFree') return lostYield(redemption, through, basis);
  return basis.comparisonRate === undefined
    ? differentialOnCurves(redemption, through, basis)
    : differentialAgainst(redemption, through, basis.comparisonRate);
}
