import type { Bank } from '../../market/bank.ts';
import type { LiveLoan } from '../loan/live-loan.ts';
import { valueOf, valueWithoutOption } from '../loan/price-loan.ts';
import type { Simulation } from '../loan/simulation.ts';
import type { ReturnBuildUp } from '../results.ts';
import { annuityParts } from './balance-annuity.ts';
import { withoutDefaults } from './build-up.ts';
import { feeOf, surplusOf } from './fair-rate.ts';
import type { Earnings } from './return-on-capital.ts';

/**
 * The loan's spread over the risk-free curve is found three times: if it could be neither prepaid nor in default, with
 * defaults, and with prepayments too. Each cost is the fall from one to the next, and funding is the fall from the rate to the first.
 */
export function returnBuildUp(simulation: Simulation, live: LiveLoan, bank: Bank, earnings: Earnings): ReturnBuildUp {
  const { price, annuity, fundingSpread, upfrontCost, riskWeight, capital, net } = earnings;
  const { survival } = simulation.curvesFor(live.credit);
  const periods = price.expected.loan.periods.slice(live.position.next);
  const parts = annuityParts(simulation, price.expected);
  const weighted = (figure: (period: (typeof periods)[number]) => number): number =>
    periods.reduce((sum, period, j) => sum + parts[j]! * figure(period), 0);
  const spreadOf = (value: number, over: number): number => surplusOf(live, value) / over + live.margin;

  const whole = weighted(() => 1);
  const interest = weighted(({ rate }) => rate) / whole;
  const riskless = spreadOf(valueWithoutOption(simulation, withoutDefaults(live)), whole);
  const surviving = weighted(({ end }) => survival(end));
  const withDefaults = spreadOf(valueWithoutOption(simulation, live), surviving);
  return {
    interest,
    funding: riskless - interest - fundingSpread,
    expectedLoss: withDefaults - riskless,
    option: spreadOf(valueOf(price), annuity) - withDefaults,
    runningCost: -bank.runningCost,
    fee: feeOf(live) / annuity,
    upfrontCost: -upfrontCost / annuity,
    tax: -bank.taxRate * net,
    fundingSpread,
    riskWeight,
    capital,
  };
}
