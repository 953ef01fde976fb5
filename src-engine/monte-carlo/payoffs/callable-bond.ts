import type { Day } from '../../dates/calendar.ts';
import type { DailyCurve } from '../../market/daily-curve.ts';
import { type Flow, onSurvival } from './claim.ts';

/** `amount`, paid on `date` on survival. After a default since `from`, the recovery share of `exposure` is paid instead. */
export interface RiskyPayment {
  readonly from: Day;
  readonly date: Day;
  readonly amount: number;
  readonly exposure: number;
}

/** A date on which the issuer may call the bond. Amounts are paid on that date. */
export interface ExerciseDate {
  readonly date: Day;
  /** The index of the first payment that calling does away with. */
  readonly next: number;
  readonly strike: number;
  /** If it is more, the strike is `scale` × the risk-free value of the later `flows`. Dates may share one list. */
  readonly makeWhole: { readonly flows: readonly Flow[]; readonly scale: number } | undefined;
  /** The issuer's own cost of refinancing, which the holder does not receive. */
  readonly barrier: number;
  /** The share of issuers who call whatever the gain, and bear no such cost. */
  readonly turnover: number;
}

export interface RiskyBond {
  readonly payments: readonly RiskyPayment[];
  /** In place of the curves'. */
  readonly recovery: number | undefined;
}

/** The payoff of the backward induction, for a face of about 1. Both lists are in order of date. */
export interface CallableBond extends RiskyBond {
  readonly exerciseDates: readonly ExerciseDate[];
  /** Otherwise the issuer calls as soon as the gain passes the barrier. */
  readonly optimal: boolean;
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

/** Σ discount × [amount × survival + recovery × exposure × the chance of default]. It needs no simulation. */
export function bondValue(bond: RiskyBond, curves: IssuerCurves): number {
  const { discount, survival } = curves;
  let value = 0;
  for (const payment of bond.payments) {
    const survives = survival(payment.date);
    const recovered = recoveryShare(bond, payment, curves) * payment.exposure * (survival(payment.from) - survives);
    value += discount(payment.date) * (payment.amount * survives + recovered);
  }
  return value;
}

/** The same `payments` as plain flows, to a holder who has seen no default by `date`. */
export function flowsAfter(payments: readonly RiskyPayment[], recovery: number, date: Day): Flow[] {
  return payments.flatMap(({ from, date: paid, amount, exposure }) => [
    onSurvival(amount - recovery * exposure, paid),
    { amount: recovery * exposure, paid, survives: Math.max(from, date) },
  ]);
}
