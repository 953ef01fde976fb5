import { addMonths, formatDate, parseDate } from '../../src-engine/dates/calendar.ts';
import { draws } from './draws.ts';

/** Distinct bullets of 5 to 20 years, most of them monthly: loans that a callable bond's tree can value too. */
export function bulletBook(count, seed = 1) {
  const { next, oneOf } = draws(seed);
  return Array.from({ length: count }, (_, index) => {
    const years = oneOf([5, 7, 10, 10, 10, 15, 20]);
    const monthsAgo = 1 + Math.floor(next() * years * 6);
    const start = addMonths(parseDate('2026-12-01'), -monthsAgo) + Math.floor(next() * 27);
    return {
      id: `L${index + 1}`,
      principal: 1000 * (100 + Math.floor(next() * 4900)),
      rate: Math.round(3800 + next() * 3000) / 1e5,
      start: formatDate(start),
      maturity: formatDate(addMonths(start, 12 * years)),
      frequency: oneOf(['monthly', 'monthly', 'monthly', 'quarterly', 'semiannual']),
      amortization: 'bullet',
      dayCount: oneOf(['30/360', 'ACT/360', 'ACT/365F']),
      prepayment: oneOf(['open', '3-2-1', '5-4-3-2-1', 'L(24)', 'L(36),2%(12),1%(12)']),
      rating: 'ZERO',
    };
  });
}

const INDEX_FOR = { monthly: 'SOFR1M', quarterly: 'SOFR3M', semiannual: 'SOFR6M' };
const fromRate = (loan, gap) => Number((loan.rate + gap).toFixed(6));
const plainFloater = (loan) => ({ ...loan, index: INDEX_FOR[loan.frequency], spread: fromRate(loan, -0.039) });

/** Ways to make one of those loans float, at about its own rate. */
export const FLOATERS = {
  plain: plainFloater,
  otherTenor: (loan) => ({ ...plainFloater(loan), index: loan.frequency === 'monthly' ? 'SOFR3M' : 'SOFR1M' }),
  floor: (loan) => ({ ...plainFloater(loan), floor: fromRate(loan, -0.01) }),
  caps: (loan) => ({
    ...plainFloater(loan),
    index: 'SOFR6M',
    resetMonths: 6,
    floor: 0.0275,
    cap: fromRate(loan, 0.05),
    periodicCap: 0.01,
  }),
};

/** Those loans with every kind of repayment, clause, rating and behaviour. */
export function mixedBook(count, seed = 1) {
  const { oneOf } = draws(seed + 1000);
  return bulletBook(count, seed).map((loan) => ({
    ...loan,
    ...oneOf([
      {},
      { amortization: 'annuity' },
      { amortization: 'annuity', amortizationMonths: 360 },
      { amortization: 'linear' },
    ]),
    ...oneOf([{}, {}, { prepayment: 'YM1(48)' }, { prepayment: 'cmbs' }, { prepayment: 'france' }]),
    ...oneOf([{}, {}, { barrier: 0.02 }, { cpr: 0.06 }, { behaviour: 'threshold', barrier: 0.015, cpr: 0.03 }]),
    rating: oneOf(['RISKFREE', 'ZERO', 'BBB', 'B']),
  }));
}

/** The mixed book, with most of its loans floating, and some with an allowance. */
export function floatingBook(count, seed = 1) {
  const { oneOf } = draws(seed + 2000);
  const kinds = [...Object.values(FLOATERS), (loan) => ({ ...loan, freeShare: 0.1 })];
  return mixedBook(count, seed).map((loan) => oneOf(kinds)(loan));
}

/** Two ten-year commercial loans that amortise over 25 years for each 30-year mortgage, all one to four years old. */
export function bankBook(count, seed = 1) {
  const { next, oneOf } = draws(seed + 3000);
  return Array.from({ length: count }, (_, index) => {
    const isMortgage = index % 3 === 2;
    const start = addMonths(parseDate('2026-12-01'), -13 - Math.floor(next() * 35)) + Math.floor(next() * 27);
    return {
      id: `L${index + 1}`,
      principal: 1000 * (100 + Math.floor(next() * (isMortgage ? 700 : 4900))),
      rate: Math.round(4000 + next() * 2800) / 1e5,
      start: formatDate(start),
      maturity: formatDate(addMonths(start, isMortgage ? 360 : 120)),
      frequency: 'monthly',
      amortization: 'annuity',
      ...(isMortgage
        ? { dayCount: '30/360', prepayment: 'open' }
        : { dayCount: 'ACT/360', amortizationMonths: 300, prepayment: oneOf(['open', '3-2-1', '5-4-3-2-1']) }),
      rating: oneOf(['A', 'BBB', 'BB']),
    };
  });
}
