// net    = (value − accrued − balance + fee − upfront cost) / A + margin − funding spread − running cost
// return = (1 − tax rate) × net / (risk weight × capital ratio)
// Expected loss and the prepayment option are in the value. Earnings on the capital itself are left out.
import type { Bank } from '../../market/bank.ts';
import { byTerm } from '../../market/resolve.ts';
import { faceOf, type LiveLoan } from '../loan/live-loan.ts';
import { type LoanPrice, valueOf } from '../loan/price-loan.ts';
import type { Simulation } from '../loan/simulation.ts';
import { priceWithAnnuity } from './balance-annuity.ts';
import { riskWeightOf } from './capital.ts';
import { feeOf, isNew, surplusOf } from './fair-rate.ts';

/** With an A below so many years of the amount, a fee or a few days' interest would swamp the return. */
const LEAST_YEARS = 0.5;

const TOO_SHORT =
  'The loan is expected to be outstanding for under half a year, so a return on capital would mean nothing.';
const NO_CAPITAL = 'The loan’s risk weight is 0, so it takes no capital and has no return on it.';

/** What a loan earns the bank. Shares are of the balance. */
export interface Earnings {
  readonly price: LoanPrice;
  /** A, in money × years. */
  readonly annuity: number;
  readonly fundingSpread: number;
  /** In money, and 0 once the loan has started. */
  readonly upfrontCost: number;
  readonly riskWeight: number;
  readonly capital: number;
  /** The share a year that is left before tax. */
  readonly net: number;
  /** How far `net` lies below that which the hurdle asks for. */
  readonly shortfall: number;
  /** Null where it would mean nothing, for the reason in `whyNone`. */
  readonly returnOnCapital: number | null;
  readonly whyNone: string | undefined;
}

export function earningsOf(simulation: Simulation, live: LiveLoan, bank: Bank): Earnings {
  const { price, annuity } = priceWithAnnuity(simulation, live);
  const fundingSpread = byTerm(live.today, bank.fundingSpread, 'bank.fundingSpread')(live.loan.terms.maturity);
  const upfrontCost = isNew(live) ? bank.upfrontCost : 0;
  const surplus = surplusOf(live, valueOf(price)) + feeOf(live) - upfrontCost;
  // A borrower who is sure to prepay before the first payment leaves an A of 0.
  const net = (annuity > 0 ? surplus / annuity : 0) + live.margin - fundingSpread - bank.runningCost;
  const riskWeight = riskWeightOf(live, bank.riskWeight);
  const capital = riskWeight * bank.capitalRatio;
  const whyNone = annuity < LEAST_YEARS * faceOf(live) ? TOO_SHORT : capital > 0 ? undefined : NO_CAPITAL;
  return {
    price,
    annuity,
    fundingSpread,
    upfrontCost,
    riskWeight,
    capital,
    net,
    shortfall: (bank.hurdle * capital) / (1 - bank.taxRate) - net,
    returnOnCapital: whyNone === undefined ? ((1 - bank.taxRate) * net) / capital : null,
    whyNone,
  };
}

export function meetsHurdle({ returnOnCapital }: Earnings, { hurdle }: Bank): boolean {
  return returnOnCapital !== null && returnOnCapital >= hurdle;
}
