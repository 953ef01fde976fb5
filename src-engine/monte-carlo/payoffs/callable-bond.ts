import type { Day } from '../../dates/calendar.ts';
import type { DailyCurve } from '../../market/daily-curve.ts';
import type { Fixing } from '../../market/index-forwards.ts';
import { type Flow, onSurvival } from './claim.ts';

/** `amount`, paid on `date` on survival. After a default since `from`, the recovery share of `exposure` is paid instead. */
export interface RiskyPayment {
  readonly from: Day;
  readonly date: Day;
  readonly amount: number;
  readonly exposure: number;
  /** What each further unit of a floating rate adds to `amount`; 0 where the rate is known. */
  readonly perRate: number;
}

/** One fixing of a floating rate. Its payments hold `rate`, and move by `slope` times the index's change. */
export interface Reset {
  readonly fixing: Fixing;
  /** It sets the payments from `first` up to but not including `end`. */
  readonly first: number;
  readonly end: number;
  readonly rate: number;
  readonly slope: number;
  /** From the rate before. */
  readonly largestMove: number;
}

/** The strike is `scale` × the risk-free value of the later `flows`, of which the last is with payment `through`. */
export interface RiskFreeMakeWhole {
  readonly through: number;
  /** Dates may share one list. */
  readonly flows: readonly (Flow & Pick<RiskyPayment, 'perRate'>)[];
  readonly scale: number;
}

/** The strike is the hold value of the payments `through` one, and of the `balance` then. */
export interface RiskyMakeWhole {
  readonly through: number;
  readonly balance: number;
}

/** What follows the floating rate of one `payment` in a strike: a penalty of `perRate` × it, from 0 to `most`, and accrued interest. */
export interface RateStrike {
  readonly payment: number;
  readonly perRate: number;
  readonly most: number;
  readonly accruedPerRate: number;
}

/** A date on which the issuer may call the bond. Amounts are paid on that date, and are for the whole bond. */
export interface ExerciseDate {
  readonly date: Day;
  /** The index of the first payment that calling does away with. */
  readonly next: number;
  readonly strike: number;
  /** It takes the place of `strike` if it is more. */
  readonly makeWhole: RiskFreeMakeWhole | RiskyMakeWhole | undefined;
  readonly byRate: RateStrike | undefined;
  /** The share of the bond that an issuer who chooses to may call. The later payments shrink by it. */
  readonly share: number;
  /** The share of issuers who consider calling. */
  readonly attention: number;
  /** Their mean cost of refinancing, which the holder does not receive. */
  readonly barrier: number;
  /** The share of issuers who call whatever the gain, and bear no such cost. */
  readonly turnover: number;
  /** How many like dates it takes the place of, itself included. Its attention and turnover are those of them all. */
  readonly standsFor: number;
}

export interface RiskyBond {
  readonly payments: readonly RiskyPayment[];
  /** In place of the curves'. */
  readonly recovery: number | undefined;
}

/** The payoff of the backward induction, for a face of about 1. Each list is in order of date, and a date may repeat. */
export interface CallableBond extends RiskyBond {
  readonly resets: readonly Reset[];
  readonly exerciseDates: readonly ExerciseDate[];
  /** Otherwise the issuer calls as soon as the gain passes the barrier. */
  readonly optimal: boolean;
  /** On each date, the issuers' barriers lie evenly within this share of the mean, either way. */
  readonly barrierSpread: number;
}

/** Today's curves for one issuer. */
export interface IssuerCurves {
  readonly today: Day;
  /** Risk-free. */
  readonly discount: DailyCurve;
  readonly survival: DailyCurve;
  /** Where it varies, the mean on the defaults between two dates. */
  readonly recovery: number | ((from: Day, to: Day) => number);
}

export function recoveryShare(bond: RiskyBond, { from, date }: RiskyPayment, { recovery }: IssuerCurves): number {
  return bond.recovery ?? (typeof recovery === 'number' ? recovery : recovery(from, date));
}

/** Discount × [amount × survival + recovery × exposure × the chance of default]. It needs no simulation. */
export function paymentValue(bond: RiskyBond, payment: RiskyPayment, curves: IssuerCurves): number {
  const survives = curves.survival(payment.date);
  const recovered =
    recoveryShare(bond, payment, curves) * payment.exposure * (curves.survival(payment.from) - survives);
  return curves.discount(payment.date) * (payment.amount * survives + recovered);
}

export function bondValue(bond: RiskyBond, curves: IssuerCurves): number {
  let value = 0;
  for (const payment of bond.payments) value += paymentValue(bond, payment, curves);
  return value;
}

/** The last date that a bond's payments need, or those of one of its resets, whose index may end later. */
export function lastDateOf({ payments }: RiskyBond, reset?: Reset): Day {
  return Math.max(payments[(reset?.end ?? payments.length) - 1]!.date, reset?.fixing.end ?? 0);
}

/** Today's value of one more unit of rate on the payments from `first` up to but not including `end`. */
export function annuityOf(
  { payments }: RiskyBond,
  { discount, survival }: IssuerCurves,
  first: number,
  end: number,
): number {
  let value = 0;
  for (let j = first; j < end; j++)
    value += payments[j]!.perRate * discount(payments[j]!.date) * survival(payments[j]!.date);
  return value;
}

/** The same `payments` as plain flows, to a holder who has seen no default by `date`. */
export function flowsAfter(payments: readonly RiskyPayment[], recovery: number, date: Day): Flow[] {
  return payments.flatMap(({ from, date: paid, amount, exposure }) => [
    onSurvival(amount - recovery * exposure, paid),
    { amount: recovery * exposure, paid, survives: Math.max(from, date) },
  ]);
}
