// A loan's clause and allowance as the exercise dates of its payoff, in the units of `cash-flows.ts`.
import { addMonths, type Day, yearsBetween } from '../../dates/calendar.ts';
import { baseSpeedIn, chanceIn } from '../../loans/behaviour/speeds.ts';
import { hasAllowance } from '../../loans/clauses/allowance.ts';
import type { MakeWhole, Segment } from '../../loans/clauses/kind.ts';
import { makeWholePayments, type Redemption, redemptionOn } from '../../loans/clauses/redemption.ts';
import type {
  CallableBond,
  ExerciseDate,
  RateStrike,
  Reset,
  RiskFreeMakeWhole,
} from '../../monte-carlo/payoffs/callable-bond.ts';
import { netOf, paymentsOf, perRateOf, resetsOf } from './cash-flows.ts';
import { EVERY_DATE, groupSizes, type Spacing } from './date-groups.ts';
import { type LiveLoan, scheduledFace } from './live-loan.ts';

/** A date on which the borrower may cancel. `balance` and `accruedInterest` are as paid, without the margin. */
export interface PrepaymentDate extends ExerciseDate {
  readonly balance: number;
  readonly accruedInterest: number;
}

export interface LoanPayoff extends CallableBond {
  readonly exerciseDates: readonly PrepaymentDate[];
}

/** The dates of one segment share its flows. Its spread is in their amounts from today, and in each date's scale back. */
function makeWholeReader(live: LiveLoan): (redemption: Redemption, makeWhole: MakeWhole) => ExerciseDate['makeWhole'] {
  const { loan, position, today } = live;
  const net = netOf(live);
  const shared = new Map<Segment, RiskFreeMakeWhole['flows']>();
  return ({ date, next, segment }, { through: last, discounting }) => {
    if (last < next) return undefined;
    const through = last - position.next;
    const { end, closing } = loan.periods[last]!;
    if (discounting === 'credit') return { through, balance: closing * net(end) };
    const spread = (day: Day): number => Math.exp(-(segment.spread ?? 0) * yearsBetween(today, day));
    const flows =
      shared.get(segment) ??
      makeWholePayments(loan, next, last).map(({ paid, amount }, at) => ({
        paid,
        amount: amount * spread(paid),
        perRate: perRateOf(live, loan.periods[next + at]!) * spread(paid),
      }));
    shared.set(segment, flows);
    return { through, flows, scale: net(date) / spread(date) };
  };
}

/** Undefined where the period's rate is known, or bears on neither the penalty nor any accrued interest. */
function rateStrikeOf(
  live: LiveLoan,
  k: number,
  { date, period, penalty }: Redemption,
  factor: number,
): RateStrike | undefined {
  if (period.reset === undefined || (penalty?.byRate === undefined && date === period.end)) return undefined;
  const { perRate = 0, most = 0 } = penalty?.byRate ?? {};
  const accruedPerRate = date === period.end ? 0 : perRateOf(live, period, date) * factor;
  return { payment: k - live.position.next, perRate: perRate * factor, most: most * factor, accruedPerRate };
}

function atPar(redemption: Redemption): Redemption {
  return { ...redemption, penalty: undefined };
}

function isFree({ penalty }: Redemption): boolean {
  return penalty?.amount === 0 && penalty.byRate === undefined && penalty.makeWhole === undefined;
}

/** `chanceIn`, which keeps its last answer: most of a loan's periods ask for the same. */
function chanceReader(): typeof chanceIn {
  let lastYearly = 0;
  let lastMonths = 0;
  let chance = 0;
  return (yearly, months) => {
    if (yearly !== lastYearly || months !== lastMonths) chance = chanceIn(yearly, months);
    lastYearly = yearly;
    lastMonths = months;
    return chance;
  };
}

/** The same day in each of the `count` months before `date`, in order. */
function monthsBefore(date: Day, count: number): Day[] {
  return Array.from({ length: count }, (_, at) => addMonths(date, at - count));
}

/** What an exercise date lets the borrower do. */
type Chance = Pick<ExerciseDate, 'share' | 'attention' | 'turnover'>;

/**
 * The dates after today that the clause allows, in order. With `anyDay`, those of `steps` between payments count too; but a
 * borrower whose attention or barrier is drawn on each date has one chance a month.
 */
function prepaymentDatesOf(live: LiveLoan, steps: readonly Day[], spacing: Spacing): PrepaymentDate[] {
  const { loan, position, today, turnoverPays } = live;
  const net = netOf(live);
  const unit = scheduledFace(live);
  const { freeShare, loan: stated } = loan.terms;
  const turnoverIn = chanceReader();
  const attentionIn = chanceReader();
  const makeWholeOf = makeWholeReader(live);
  const isMonthly = stated.anyDay === true && (live.attention < 1 || live.barrierSpread > 0);
  const dates: PrepaymentDate[] = [];
  const sizes = groupSizes(live, spacing);

  const add = (k: number, redemption: Redemption, { share, attention, turnover }: Chance): void => {
    const { date, penalty, period, next, balance, accruedInterest } = redemption;
    const factor = net(date);
    dates.push({
      date,
      next: next - position.next,
      strike: (balance + (penalty?.amount ?? 0) + accruedInterest) * factor,
      makeWhole: penalty?.makeWhole && makeWholeOf(redemption, penalty.makeWhole),
      byRate: rateStrikeOf(live, k, redemption, factor),
      share,
      attention,
      barrier: (period.listed?.barrier ?? live.barrier * balance) * factor,
      turnover,
      standsFor: sizes[k]!,
      balance: balance / unit,
      accruedInterest: accruedInterest / unit,
    });
  };

  for (let k = position.next, step = 0; k < loan.periods.length; k++) {
    if (sizes[k] === 0) continue;
    const { start, end, month } = loan.periods[k]!;
    const months = sizes[k]! * (month - (k === 0 ? 0 : loan.periods[k - 1]!.month));
    // Two listed payments may fall in one month, and a borrower who is always alert considers both.
    const attention = live.attention === 1 ? 1 : attentionIn(live.attention, isMonthly ? 1 : months);
    if (stated.anyDay) {
      const first = step;
      while (steps[step]! < end) step++;
      for (const day of isMonthly ? monthsBefore(end, months - 1) : steps.slice(first, step)) {
        const between = day > Math.max(start, today) ? redemptionOn(loan, k, day) : undefined;
        if (between?.penalty) add(k, between, { share: 1, attention, turnover: 0 });
      }
    }
    const redemption = redemptionOn(loan, k, end);
    const { penalty } = redemption;
    const hasTurnover = penalty !== undefined && !(turnoverPays === 'percentages' && penalty.makeWhole);
    let turnover = hasTurnover ? turnoverIn(baseSpeedIn(live, month), months) : 0;
    const isWaived = turnoverPays === 'nothing' && !isFree(redemption);
    // On one date the order is turnover, the free part, and prepayment in full.
    if (turnover > 0 && (isWaived || hasAllowance(loan, k))) {
      add(k, isWaived ? atPar(redemption) : redemption, { share: 0, attention, turnover });
      turnover = 0;
    }
    if (hasAllowance(loan, k)) {
      // A share of what is outstanding, so each free repayment shrinks the next, which a contract's fixed sum would not.
      const share = Math.min(1, (freeShare * stated.principal) / (redemption.balance * position.scale));
      add(k, atPar(redemption), { share, attention: live.attention, turnover: 0 });
    }
    if (penalty) add(k, redemption, { share: 1, attention, turnover });
  }
  return dates;
}

export function payoffOf(
  live: LiveLoan,
  steps: readonly Day[],
  resets: readonly Reset[] = resetsOf(live),
  spacing = EVERY_DATE,
): LoanPayoff {
  const { payments, recovery } = paymentsOf(live);
  const { behaviour, barrierSpread } = live;
  const exerciseDates = prepaymentDatesOf(live, steps, spacing);
  return { payments, recovery, resets, exerciseDates, optimal: behaviour === 'optimal', barrierSpread };
}
