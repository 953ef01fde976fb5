// Far from today, a run of like payment dates can be valued as its middle one, with the run's attention and turnover.
import { addMonths, yearsBetween } from '../../dates/calendar.ts';
import type { Segment } from '../../loans/clauses/kind.ts';
import { open } from '../../loans/clauses/kinds/open.ts';
import { percentage } from '../../loans/clauses/kinds/percentage.ts';
import type { ResolvedLoan } from '../../loans/resolve.ts';
import { floatsFreely, lastPaymentDate, type LiveLoan } from './live-loan.ts';

/**
 * From so many months `after` the first date that allows prepayment, a group spans up to so many `months`. Up to 12, it keeps
 * within a year from today, so that the figures by year stay even.
 */
type Stages = readonly (readonly [after: number, months: number])[];

/** A long loan's option is the largest and the noisiest, and that of a rate which floats freely hardly moves with rates. */
export interface Spacing {
  /** The first that covers the loan applies. */
  readonly byYearsLeft: readonly (readonly [mostYears: number, stages: Stages])[];
  readonly floating: Stages;
  /**
   * In place of those, for borrowers who are slow, have a barrier or turn over. Groups are the less exact for them, and are of
   * odd sizes, so that none prepays half a period early.
   */
  readonly withFrictions?: Stages;
}

/** Every date stands alone. */
export const EVERY_DATE: Spacing = { byYearsLeft: [], floating: [] };

const RARE_RESET_MONTHS = 12;

function hasFrictions({ attention, barrier, cpr }: LiveLoan): boolean {
  return attention < 1 || barrier > 0 || cpr > 0;
}

function stagesFor(live: LiveLoan, spacing: Spacing): Stages {
  if (floatsFreely(live)) return spacing.floating;
  const years = yearsBetween(live.today, lastPaymentDate(live));
  return spacing.byYearsLeft.find(([mostYears]) => years <= mostYears)?.[1] ?? [];
}

/** Otherwise the number of chances to prepay, or their order on one date, bears on the value itself. */
function canBeGrouped(live: LiveLoan): boolean {
  const { loan, freeShare } = live.loan.terms;
  const followsEachDate = live.attention === 1 && (live.behaviour === 'threshold' || live.barrierSpread > 0);
  return !followsEachDate && !loan.anyDay && loan.payments === undefined && freeShare === 0;
}

function isCheaper(later: Segment, earlier: Segment): boolean {
  return (
    earlier.kind === percentage && (later.kind === open || (later.kind === percentage && later.size < earlier.size))
  );
}

/**
 * Borrowers wait for the first date of each part of the clause, and for a step or a rare reset of the rate. They act by the last
 * date of a part, unless the next is cheaper.
 */
function standsAlone({ periods, terms }: ResolvedLoan, k: number): boolean {
  if (k === 0 || k === periods.length - 1) return true;
  const { segment, rate, reset } = periods[k]!;
  const next = periods[k + 1]!;
  if (periods[k - 1]!.segment.from !== segment.from) return true;
  if (next.segment.from !== segment.from && !isCheaper(next.segment, segment)) return true;
  if (reset === undefined) return next.reset !== undefined || next.rate !== rate;
  return next.reset !== reset && terms.floating!.resetMonths >= Math.max(RARE_RESET_MONTHS, 2 * terms.periodMonths);
}

/** For each period: how many dates its payment date stands for; 0 for the others of a group. Of two middle dates, the earlier counts. */
export function groupSizes(live: LiveLoan, spacing: Spacing): number[] {
  const { periods, terms } = live.loan;
  const sizes = new Array<number>(periods.length).fill(1);
  let k = periods.findIndex(({ end, segment }) => end > live.today && typeof segment.kind.penalty !== 'string');
  if (k < 0 || !canBeGrouped(live)) return sizes;
  const ofFrictions = hasFrictions(live) ? spacing.withFrictions : undefined;
  const stages = ofFrictions ?? stagesFor(live, spacing);
  const starts = stages.map(([after]) => addMonths(periods[k]!.end, after));
  for (let year = 0, yearEnd = live.today, months = 0, stage = 0; k < periods.length;) {
    const { end } = periods[k]!;
    while (end > yearEnd) yearEnd = addMonths(live.today, 12 * ++year);
    while (stage < starts.length && end >= starts[stage]!) months = stages[stage++]![1];
    const lastDate = months > 12 ? Infinity : yearEnd;
    let size = 0;
    while (
      (size + 1) * terms.periodMonths <= months &&
      periods[k + size]!.end <= lastDate &&
      !standsAlone(live.loan, k + size)
    )
      size++;
    if (ofFrictions && size % 2 === 0) size--;
    size = Math.max(size, 1);
    for (let at = 0; at < size; at++) sizes[k++] = at === (size - 1) >> 1 ? size : 0;
  }
  return sizes;
}
