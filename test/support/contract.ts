// A loan's payments and a market's curves, written from the conventions in docs/loans.md and docs/market-file.md. It imports
// nothing, so that an oracle built on it shares no fault with the engine. Dates are days since 1970; nothing is rounded.

const DAY = 86_400_000;
export const dayOf = (iso) => Date.parse(iso) / DAY;
const partsOf = (day) => new Date(day * DAY).toISOString().slice(0, 10).split('-').map(Number);
const isMonthEnd = (day) => partsOf(day + 1)[2] === 1;

export function monthsLater(day, months, keepsMonthEnd = false) {
  const [year, month, date] = partsOf(day);
  const last = Date.UTC(year, month + months, 0) / DAY;
  return keepsMonthEnd && isMonthEnd(day) ? last : Math.min(Date.UTC(year, month - 1 + months, date) / DAY, last);
}

function thirty360(from, to, isUs) {
  const [[y1, m1, day1], [y2, m2, day2]] = [partsOf(from), partsOf(to)];
  const [february1, february2] = [isUs && m1 === 2 && isMonthEnd(from), isUs && m2 === 2 && isMonthEnd(to)];
  const d1 = february1 ? 30 : Math.min(day1, 30);
  const d2 = (february1 && february2) || (day2 === 31 && (!isUs || d1 === 30)) ? 30 : day2;
  return y2 - y1 + (m2 - m1) / 12 + (d2 - d1) / 360;
}

export function yearsOf(dayCount, from, to) {
  if (dayCount.startsWith('30')) return thirty360(from, to, dayCount === '30/360');
  if (dayCount !== 'ACT/ACT') return (to - from) / (dayCount === 'ACT/360' ? 360 : 365);
  let years = 0;
  for (let day = from; day < to; day++) years += partsOf(day)[0] % 4 === 0 ? 1 / 366 : 1 / 365;
  return years;
}

const PRESETS = {
  open: 'O(*)',
  none: 'L(*)',
  cmbs: 'L(24),D(*),O(4)',
  france: 'FR(*)',
  'eu-consumer': 'EU(*)',
  'yield-maintenance': 'YM1(*)',
};

/** For each month of the clause from 1: its segment's code, number, spread in basis points and last month. */
export function clauseMonths(text, term) {
  const written = /^\d+(-\d+)+$/.test(text) ? text.replaceAll('-', '(12),') + '(12)' : (PRESETS[text] ?? text);
  const parts = written.split(',').map((part) => /^([A-Z]*)([\d.]*)%?(?:\+(\d+))?\((\d+|\*)\)$/.exec(part).slice(1));
  const rest = Math.max(term - parts.reduce((sum, [, , , months]) => sum + (Number(months) || 0), 0), 0);
  const months = [undefined];
  for (const [code, size, spread = 0, stated] of parts) {
    const length = stated === '*' ? rest : Number(stated);
    months.push(
      ...new Array(length).fill({ code, size: Number(size), spread: Number(spread), last: months.length - 1 + length }),
    );
  }
  return months;
}

/** Each payment, with the `penalty` for cancelling just after it (undefined if barred), and the last payment made whole. */
export function paymentsOf(loan) {
  const unknown = ['firstPayment', 'instalment', 'payments', 'balance'].find((field) => loan[field] !== undefined);
  if (unknown) throw new Error(`The oracle does not know ${unknown}.`);
  const { principal, rate, amortization = 'annuity', dayCount = '30/360', prepayment = 'open' } = loan;
  const months = { monthly: 1, quarterly: 3, semiannual: 6, annual: 12 }[loan.frequency ?? 'monthly'];
  const start = dayOf(loan.start);
  const maturity = loan.maturity ? dayOf(loan.maturity) : monthsLater(start, loan.termMonths, true);
  const dates = [start];
  while (dates.at(-1) < maturity) dates.push(monthsLater(start, months * dates.length, true));
  const [count, interestOnly] = [dates.length - 1, Math.floor((loan.interestOnlyMonths ?? 0) / months)];
  const [repaying, periodRate] = [loan.amortizationMonths / months || count - interestOnly, (rate * months) / 12];
  const instalment = rate === 0 ? principal / repaying : (principal * periodRate) / (1 - (1 + periodRate) ** -repaying);

  let balance = principal;
  const payments = dates.slice(1).map((regular, k) => {
    const [from, date, before] = [dates[k], Math.min(regular, maturity), balance];
    const isWhole = date === regular && dayCount.startsWith('30');
    const interest = before * rate * (isWhole ? months / 12 : yearsOf(dayCount, from, date));
    const due = { annuity: instalment - interest, linear: principal / repaying, bullet: 0 }[amortization];
    balance -= k === count - 1 ? before : k < interestOnly ? 0 : Math.min(due, before);
    return { from, date, before, interest, amount: interest + before - balance, balance };
  });

  const clause = clauseMonths(prepayment, count * months);
  return payments.map((payment, k) => {
    const { code, size, last } = clause[(k + 1) * months] ?? { code: 'O' };
    const { balance, date } = payment;
    const stillDue = () => payments.slice(k + 1).reduce((sum, { interest }) => sum + interest, 0);
    const penalty = {
      O: () => 0,
      '': () => (balance * size) / 100,
      YM: () => (balance * size) / 100,
      FR: () => balance * Math.max(Math.min(0.03, rate / 2), 0),
      EU: () => Math.max(Math.min(balance * (monthsLater(date, 12) >= maturity ? 0.005 : 0.01), stillDue()), 0),
      L: () => undefined,
      D: () => undefined,
    }[code]();
    return {
      ...payment,
      months,
      penalty,
      madeWholeThrough: code === 'YM' ? Math.min(Math.floor(last / months), count) - 1 : -1,
    };
  });
}

/** A curve of years whose logarithm is `logAt` each point, and linear between and beyond them. */
function curveOf(today, points, logAt) {
  const knots = [[0, 0]];
  for (const [tenor, figure] of points) {
    const years = (monthsLater(today, parseInt(tenor) * { M: 1, Y: 12 }[tenor.at(-1)]) - today) / 365;
    knots.push([years, logAt(figure, years, knots.at(-1))]);
  }
  return (t) => {
    const after = knots.findIndex(([years], at) => at > 0 && (years >= t || at === knots.length - 1));
    const [[t0, log0], [t1, log1]] = [knots[after - 1], knots[after]];
    return Math.exp(log0 + ((log1 - log0) * (t - t0)) / (t1 - t0));
  };
}

export function curvesOf(market, rating) {
  const today = dayOf(market.valuationDate);
  return {
    today,
    discount: curveOf(today, market.curve.points, (rate, years) => -rate * years),
    survival: curveOf(
      today,
      market.credit[rating].hazard,
      (hazard, years, [before, log]) => log - hazard * (years - before),
    ),
  };
}
