// Far from today, a run of like payment dates can be valued as its middle one, with the run's attention and turnover.
import { addMonths } from '../../dates/calendar.ts';
import { hasLimits } from '../../loans/coupons/rate-terms.ts';
import { lastPaymentDate, type LiveLoan } from './live-loan.ts';

/**
 * From so many months `after` the first date that allows prepayment, a group spans up to so many `months`. Up to 12, it keeps
 * within a year from today, so that the figures by year stay even.
 */
type Stages = readonly (readonly [after: number, months: number])[];

/** A long loan's option is the largest and the noisiest, and that of a rate which floats freely hardly moves with rates. */
export interface Spacing {
  readonly long: Stages;
  readonly short: Stages;
  readonly floating: Stages;
  /** In place of those, for borrowers who are slow or have a barrier. Groups are the less exact for them. */
  readonly withFrictions?: Stages;
}

/** Every date stands alone. */
export const EVERY_DATE: Spacing = { short: [], long: [], floating: [] };

const LONGEST_SHORT_MONTHS = 132;
const LONGEST_FLOATING_MONTHS = 12;

function stagesFor(live: LiveLoan, spacing: Spacing): Stages {
  if (spacing.withFrictions && (live.attention < 1 || live.barrier > 0)) return spacing.withFrictions;
  const [{ floating }, { today }] = [live.loan.terms, live];
  const isFixedForLong =
    floating === undefined ||
    floating.resetMonths > LONGEST_FLOATING_MONTHS ||
    floating.firstReset > addMonths(today, LONGEST_FLOATING_MONTHS);
  if (!isFixedForLong && !hasLimits(floating)) return spacing.floating;
  return lastPaymentDate(live) > addMonths(today, LONGEST_SHORT_MONTHS) ? spacing.long : spacing.short;
}

/** Otherwise the number of chances to prepay, or their order on one date, bears on the value itself. */
function canBeGrouped(live: LiveLoan): boolean {
  const { loan, freeShare } = live.loan.terms;
  const followsEachDate = live.attention === 1 && (live.behaviour === 'threshold' || live.barrierSpread > 0);
  return !followsEachDate && !loan.anyDay && loan.payments === undefined && freeShare === 0;
}

/**
 * For each period: how many dates its payment date stands for, an odd number; 0 for the others of a group. The first date of
 * each part of the clause stands alone, since borrowers wait for it.
 */
export function groupSizes(live: LiveLoan, spacing: Spacing): Uint8Array {
  const { periods, terms } = live.loan;
  const sizes = new Uint8Array(periods.length).fill(1);
  let k = periods.findIndex(({ end, segment }) => end > live.today && typeof segment.kind.penalty !== 'string');
  if (k < 0 || !canBeGrouped(live)) return sizes;
  const stages = stagesFor(live, spacing);
  const starts = stages.map(([after]) => addMonths(periods[k]!.end, after));
  for (let [year, yearEnd, months, stage] = [0, live.today, 0, 0]; k < periods.length;) {
    const { end, segment } = periods[k]!;
    while (end > yearEnd) yearEnd = addMonths(live.today, 12 * ++year);
    while (stage < starts.length && end >= starts[stage]!) months = stages[stage++]![1];
    const fits = (size: number): boolean =>
      size * terms.periodMonths <= months &&
      periods[k + size]?.segment.from === segment.from &&
      (months > 12 || periods[k + size - 1]!.end <= yearEnd);
    let size = 1;
    while (segment.from === periods[k - 1]?.segment.from && fits(size + 2)) size += 2;
    sizes.fill(0, k, k + size)[k + (size - 1) / 2] = size;
    k += size;
  }
  return sizes;
}
