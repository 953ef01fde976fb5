import { formatDate } from '../../dates/calendar.ts';
import type { BookBehaviour } from '../../loans/behaviour/book.ts';
import { PRESET_KEYS } from '../../loans/behaviour/fields.ts';
import { PRESET_NAMES, PRESETS } from '../../loans/behaviour/presets.ts';
import { underClause } from '../../loans/clauses/allowance.ts';
import { CLAUSE_PRESETS } from '../../loans/clauses/kinds.ts';
import type { Loan } from '../../loans/loan.ts';
import type { LiveLoan } from '../loan/live-loan.ts';
import { priceLoan } from '../loan/price-loan.ts';
import type { Simulation } from '../loan/simulation.ts';
import { appraise, prepareLoan } from '../loan/valuation.ts';
import type { FairRates, QuoteAlternatives, RefinancingTrigger } from '../results.ts';
import { shifted } from '../risk/variants.ts';
import { fairRates, firstDateChance, firstFullDate, pricedBy } from './fair-rate.ts';

const COMPARED_CLAUSES = ['open', '3-2-1', '5-4-3-2-1', 'yield-maintenance', 'none'];

const LARGEST_FALL_BP = 1024;

/**
 * The least fall of the whole curve at which cancelling on the first allowed date is more likely than not, for a
 * borrower who considers it. Rates keep today's swings in basis points, so any fall can be tried under any model.
 */
function refinancingTrigger(simulation: Simulation, live: LiveLoan): RefinancingTrigger {
  const price = priceLoan(simulation, live);
  const first = price.prepaymentDates[firstFullDate(price)];
  if (first === undefined) return { date: null, fallBp: null };
  const date = formatDate(first.date);
  const cancels = (fallBp: number): boolean => {
    const market = shifted(simulation.market, () => -fallBp / 1e4);
    const fallen = simulation.under({ key: `fall ${fallBp}`, market, keepsPaths: true });
    return firstDateChance(priceLoan(fallen, live)) > 0.5;
  };
  if (cancels(0)) return { date, fallBp: 0 };
  if (!cancels(LARGEST_FALL_BP)) return { date, fallBp: null };
  let [stays, goes] = [0, LARGEST_FALL_BP];
  while (goes - stays > 1) {
    const middle = (stays + goes) / 2;
    if (cancels(middle)) goes = middle;
    else stays = middle;
  }
  return { date, fallBp: goes };
}

/** The same loan under other clauses and behaviours. `onStep` is called between valuations, and may throw to stop. */
export function quoteAlternatives(
  simulation: Simulation,
  loan: Loan,
  usual?: BookBehaviour,
  onStep?: (done: number, total: number) => void,
): QuoteAlternatives {
  let done = 0;
  const quoteWith = (changes: Partial<Loan>): FairRates & { optionValue: number; value: number; price: number } => {
    onStep?.(done++, COMPARED_CLAUSES.length + PRESET_KEYS.length);
    const live = prepareLoan(simulation, { ...loan, ...changes }, usual);
    const { price, valuation } = appraise(simulation, live, 1);
    const { optionValue, value } = valuation;
    return { optionValue, value, price: valuation.price, ...fairRates(simulation, live, price, pricedBy(live)) };
  };
  return {
    clauses: CLAUSE_PRESETS.filter(({ name }) => COMPARED_CLAUSES.includes(name)).map(({ name, label }) => ({
      name,
      label,
      ...quoteWith(underClause(name)),
    })),
    behaviours: PRESET_KEYS.map((key) => ({ name: PRESET_NAMES[key], ...quoteWith(PRESETS[key]) })),
    trigger: refinancingTrigger(simulation, prepareLoan(simulation, loan, usual)),
  };
}
