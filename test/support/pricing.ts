import { parseLoan } from '../../src-engine/loans/loan.ts';
import { paymentLine } from '../../src-engine/loans/periods.ts';
import { parseMarket, resolveMarket } from '../../src-engine/market/resolve.ts';
import { Simulation } from '../../src-engine/pricing/loan/simulation.ts';
import { valueLoan } from '../../src-engine/pricing/loan/valuation.ts';
import { priceInstrument } from '../../src-main/analysis/price-instruments.ts';
import { TODAY } from './markets.ts';

/** Of the million that `loanOf` lends. */
export const BASIS_POINT = 100;

/** A half-yearly bullet for ten years from today. */
export const BULLET = { start: TODAY, maturity: '2036-12-21', frequency: 'semiannual', amortization: 'bullet' };

export const loanOf = (terms) => parseLoan({ id: 'L', principal: 1e6, ...terms });

/** A resolved loan's schedule, as it is printed. */
export const linesOf = ({ terms, periods }) => periods.map((period) => paymentLine(terms, period));

export const runOn = (market, paths = 4096, seed = 1) => ({
  market: market && resolveMarket(parseMarket(market)),
  settings: { paths, seed },
});

export function simulationOf(market, paths?, seed?) {
  const run = runOn(market, paths, seed);
  return new Simulation(run.market, run.settings);
}

export const valued = (simulation, terms) => valueLoan(simulation, { row: 1, loan: loanOf(terms) });

/** An instrument's result; a rejection is thrown with its message. */
export function priced(market, instrument, paths?) {
  const { instruments, rejected } = priceInstrument(instrument, 1, runOn(market, paths));
  if (rejected.length > 0) throw new Error(rejected[0].message);
  return instruments[0];
}

export const sum = (values) => values.reduce((total, value) => total + value, 0);
export const rootMeanSquare = (values) => Math.hypot(...values) / Math.sqrt(values.length);

/** The standard deviation of a sample. */
export function deviation(values) {
  const mean = sum(values) / values.length;
  return Math.hypot(...values.map((value) => value - mean)) / Math.sqrt(values.length - 1);
}
