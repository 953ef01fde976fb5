import { monthsToReach } from '../../dates/calendar.ts';
import type { ShockSizes } from '../../market/shocks.ts';
import { type BookWork, visitLoans } from '../book.ts';
import { interestEarned, visitExpectedFlows } from '../loan/expected-flows.ts';
import type { LiveLoan } from '../loan/live-loan.ts';
import { type LoanPrice, priceLoan } from '../loan/price-loan.ts';
import type { Simulation } from '../loan/simulation.ts';
import { baselChanges, type Change, NO_CHANGE } from '../risk/scenarios.ts';
import { variantOf } from '../risk/value-scenarios.ts';
import { type CashFlow, MONTH_SUMS, PROJECTION_UNITS, type ProjectionPart } from './totals.ts';

const inUnits = (amount: number): number => Math.round(amount * PROJECTION_UNITS);

/** One loan's `MONTH_SUMS` for each month, up to its last payment. */
function monthsOf(simulation: Simulation, price: LoanPrice): Record<(typeof MONTH_SUMS)[number], number>[] {
  const { today, position } = price.expected;
  const months: Record<CashFlow, number>[] = [];
  visitExpectedFlows(simulation, price, (date, flow, amount) => {
    const month = monthsToReach(today, date);
    while (months.length < month)
      months.push({ interest: 0, principal: 0, prepaid: 0, penalties: 0, recoveries: 0, defaulted: 0, drawn: 0 });
    months[month - 1]![flow] += amount;
  });
  let { balance } = position;
  return months.map((flows) => {
    balance += flows.drawn - flows.principal - flows.prepaid - flows.defaulted;
    return Object.assign(flows, { balance });
  });
}

/**
 * The rows' cash flows by month, and their interest income. A shock's change in income is measured on the random numbers of
 * its change in value. Rows that cannot be valued are left out, as they are from a book's totals.
 */
export function projectPart(base: Simulation, sizes: ShockSizes, work: BookWork): ProjectionPart {
  const changes = [NO_CHANGE, ...baselChanges(sizes).map(({ change }) => change)];
  let steps = 0;
  // The flows take about as long as all the scenarios together.
  const count = (weight: number): void => work.onLoan?.(Math.floor((steps += weight) / (2 * changes.length)));

  const loans: LiveLoan[] = [];
  const months: number[] = [];
  const everyDate = base.under(undefined, 'cashFlows');
  let income = 0;
  visitLoans(base, { ...work, onLoan: undefined }, (live) => {
    const price = priceLoan(everyDate, live);
    let at = 0;
    for (const month of monthsOf(everyDate, price))
      for (const name of MONTH_SUMS) months[at] = (months[at++] ?? 0) + inUnits(month[name]);
    income += inUnits(interestEarned(everyDate, price));
    loans.push(live);
    count(changes.length);
  });

  const incomeUnder = (change: Change): number => {
    const simulation = base.under(variantOf(base.market, change), 'scenario');
    return loans.reduce((sum, live) => {
      count(1);
      return sum + inUnits(interestEarned(simulation, priceLoan(simulation, live)));
    }, 0);
  };
  const [unchanged, ...shocked] = changes.map(incomeUnder);
  return { months, income: [income, ...shocked.map((each) => each - unchanged!)] };
}
