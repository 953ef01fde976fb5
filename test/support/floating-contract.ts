// A loan whose rate can change, written from docs/loans.md and docs/market-file.md. Like contract.ts, it shares nothing with
// the engine. A `price` gives the risk-free value of 1 paid on a day, in any numeraire.
import { clauseMonths, dayOf, monthsLater, paymentsOf, yearsOf } from './contract.ts';

export function indexOn({ tenorMonths, basis = 0 }, day, price) {
  const end = monthsLater(day, tenorMonths);
  if (tenorMonths <= 12) return basis + ((price(day) / price(end) - 1) * 360) / (end - day);
  let annuity = 0;
  for (let months = 6; months <= tenorMonths; months += 6) annuity += price(monthsLater(day, months)) / 2;
  return basis + (price(day) - price(end)) / annuity;
}

const clamp = (value, least, most) => Math.min(Math.max(value, least), most);

/** A period's rate, from its index and the rate before. */
export function rateIn(loan, { resets, move, step }, index, before) {
  if (!resets) return step ?? before;
  const { spread, floor = -Infinity, cap = Infinity } = loan;
  return clamp(clamp(index + spread, before - move, before + move), floor, cap);
}

/** Each period, with the principal that today's forwards give it. `indexAt` is the forward for a day. */
export function projectedPeriods(loan, today, indexAt) {
  const { principal, amortization = 'annuity', dayCount = '30/360', rateSteps = [] } = loan;
  const dates = paymentsOf({ ...loan, prepayment: 'open' });
  const [{ months }, count] = [dates[0], dates.length];
  const { resetMonths = months, periodicCap = Infinity, firstCap = periodicCap } = loan;
  const resetDays = Array.from({ length: loan.index ? count * months : 0 }, (_, k) =>
    monthsLater(dayOf(loan.firstReset ?? loan.start), k * resetMonths),
  );
  const clause = clauseMonths(loan.prepayment ?? 'open', count * months);
  let [balance, rate, instalment] = [principal, loan.rate, undefined];
  return dates.map(({ from, date }, k) => {
    const reset = resetDays.findIndex((day) => day <= from && !(day <= dates[k - 1]?.from));
    const step = rateSteps.findLast(([day]) => dayOf(day) <= from)?.[1];
    const rule = { resets: reset >= 0 && from > today, move: reset === 0 ? firstCap : periodicCap, step };
    const [before, earlier] = [balance, rate];
    rate = rateIn(loan, rule, rule.resets && indexAt(from), rate);
    const years = dayCount.startsWith('30') ? months / 12 : yearsOf(dayCount, from, date);
    const [left, periodRate] = [(loan.amortizationMonths / months || count) - k, (rate * months) / 12];
    if (k === 0 || rate !== earlier) instalment = (before * periodRate) / (1 - (1 + periodRate) ** -left);
    const due = { annuity: instalment - before * rate * years, linear: before / left, bullet: 0 }[amortization];
    balance -= k === count - 1 ? before : due;
    const { code, size, spread, last } = clause[(k + 1) * months] ?? { code: 'O' };
    const through = Math.min(Math.floor(last / months), count) - 1;
    const hasAllowance = ((k + 1) * months) % 12 === 0;
    return { ...rule, from, date, months, years, rate, before, balance, code, size, spread, through, hasAllowance };
  });
}
