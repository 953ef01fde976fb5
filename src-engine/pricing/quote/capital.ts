// Risk weights by the internal ratings-based approach of the Basel Framework (CRE31), without its former scaling of 1.06.
import normalCdf from '@stdlib/stats-base-dists-normal-cdf';
import normalQuantile from '@stdlib/stats-base-dists-normal-quantile';
import { yearsBetween } from '../../dates/calendar.ts';
import { HIGHEST_RISK_WEIGHT, type IrbFormula, type RiskWeight } from '../../loans/risk-weight.ts';
import { type LiveLoan, recoveryOf, scheduledFace } from '../loan/live-loan.ts';

/** Basel's floor on the chance of default. Far below it, the adjustment for maturity has a pole. */
const LEAST_PD = 0.0005;
const CONFIDENCE = 0.999;
const MORTGAGE_CORRELATION = 0.15;

export interface Exposure {
  /** The chance of default within a year. */
  readonly pd: number;
  /** The share that a default loses. */
  readonly lgd: number;
  /** In years. */
  readonly maturity: number;
}

/** By Vasicek's one factor: how far the default rate of a year in a thousand lies above `pd`. */
function unexpectedDefaults(pd: number, correlation: number): number {
  const stressed = normalQuantile(pd, 0, 1) + Math.sqrt(correlation) * normalQuantile(CONFIDENCE, 0, 1);
  return normalCdf(stressed / Math.sqrt(1 - correlation), 0, 1) - pd;
}

export function irbRiskWeight(formula: IrbFormula, exposure: Exposure): number {
  const pd = Math.max(exposure.pd, LEAST_PD);
  const perDefault = HIGHEST_RISK_WEIGHT * exposure.lgd;
  if (formula === 'irb-mortgage') return perDefault * unexpectedDefaults(pd, MORTGAGE_CORRELATION);
  const correlation = 0.24 - (0.12 * Math.expm1(-50 * pd)) / Math.expm1(-50);
  const slope = (0.11852 - 0.05478 * Math.log(pd)) ** 2;
  const maturity = Math.min(Math.max(exposure.maturity, 1), 5);
  return (perDefault * unexpectedDefaults(pd, correlation) * (1 + (maturity - 2.5) * slope)) / (1 - 1.5 * slope);
}

/** The mean years until a unit of principal is due. */
function scheduledLife(live: LiveLoan): number {
  const due = live.loan.periods.slice(live.position.next);
  return (
    due.reduce((sum, { end, principal }) => sum + principal * yearsBetween(live.today, end), 0) / scheduledFace(live)
  );
}

/** The loan's own risk weight, or else the bank's `usual` one, as a fraction. */
export function riskWeightOf(live: LiveLoan, usual: RiskWeight): number {
  const weight = live.loan.terms.loan.riskWeight ?? usual;
  if (typeof weight === 'number') return weight;
  const exposure = { pd: 1 - live.credit.survival(1), lgd: 1 - recoveryOf(live), maturity: scheduledLife(live) };
  return irbRiskWeight(weight, exposure);
}
