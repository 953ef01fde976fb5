// The errors of the default settings on a bank's book, over several seeds.
import { DEFAULT_SETTINGS } from '../../src-engine/monte-carlo/settings.ts';
import { loanDurations } from '../../src-engine/pricing/risk/value-scenarios.ts';
import { bankBook } from '../support/books.ts';
import { gridValue } from '../support/hull-white-grid.ts';
import { HULL_WHITE_MARKET, SOFR_MARKET } from '../support/markets.ts';
import { deviation, loanOf, rootMeanSquare, simulationOf } from '../support/pricing.ts';
import { valueCommand } from './command.ts';
import { atMost, basisPoints, progress, report } from './report.ts';

const SEEDS = [1, 2, 3, 4, 5, 6, 7, 8];
/** The worst of many loans' deviations is overstated unless each rests on many seeds. */
const CONVEXITY_SEEDS = 32;
const book = bankBook(150);

async function resultsOf(loans, market, ...flags) {
  return (await valueCommand(loans, market, { workers: 2, flags: flags.map(String) })()).loans();
}

export async function bySeed(loans, market, ...flags) {
  const runs = [];
  for (const seed of SEEDS) runs.push(await resultsOf(loans, market, '--seed', seed, ...flags));
  return runs;
}

const inBasisPoints = (amount, { balance }) => (1e4 * amount) / balance;

function reportErrors(against, runs, exact) {
  const errors = runs.flatMap((loans) => loans.map((loan, at) => inBasisPoints(loan.value - exact[at], loan)));
  atMost(`Error against ${against}, root mean square`, rootMeanSquare(errors), basisPoints, 1);
  atMost('The same, worst loan under any seed', Math.max(...errors.map(Math.abs)), basisPoints, 5);
  const stated = runs.flat().map((loan) => inBasisPoints(loan.standardError, loan));
  report('The stated standard error, root mean square', basisPoints(rootMeanSquare(stated)));
}

export async function accuracy() {
  progress('Errors over seeds');
  const runs = await bySeed(book, SOFR_MARKET);
  const fine = await resultsOf(book, SOFR_MARKET, '--seed', 100, '--paths', 32 * 1024);
  reportErrors(
    '32 times the paths',
    runs,
    fine.map(({ value }) => value),
  );
  progress('Convexity over seeds');
  const convexities = Array.from({ length: CONVEXITY_SEEDS }, (_, seed) => {
    const simulation = simulationOf(SOFR_MARKET, DEFAULT_SETTINGS.paths, seed + 1);
    return book.map((loan) => loanDurations(simulation, { rows: [{ row: 1, loan: loanOf(loan) }] }).convexity);
  });
  const scatter = book.map((_, at) => deviation(convexities.map((each) => each[at])));
  const whole = (figure) => figure.toFixed(1);
  atMost('Standard deviation of convexity, root mean square', rootMeanSquare(scatter), whole, 15);
  atMost('The same, worst loan', Math.max(...scatter), whole, 15);

  progress('Errors against the exact grid');
  const credit = Object.entries(SOFR_MARKET.credit).map(([name, own]) => [name, { ...own, volatility: 0 }]);
  const market = { ...SOFR_MARKET, rateModel: HULL_WHITE_MARKET.rateModel, credit: Object.fromEntries(credit) };
  const exact = book.map((loan) => gridValue(market, loan).value);
  reportErrors('the exact grid, on one factor', await bySeed(book, market), exact);
}
