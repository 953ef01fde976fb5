import type { ResolvedCredit } from '../../market/resolve.ts';
import { modelCurves } from '../../models/migration/model-curves.ts';
import { migratingIndex, ratingStack } from '../../models/migration/stack.ts';
import { modelOf } from '../../models/rates/market-model.ts';
import { type Estimate, exact } from '../../monte-carlo/estimate.ts';
import { claimOf, onSurvival } from '../../monte-carlo/payoffs/claim.ts';
import { simulate } from '../../monte-carlo/payoffs/simulate.ts';
import type { Run } from '../../monte-carlo/run.ts';
import { priceCreditClaims } from '../../pricing/instruments/credit-claims.ts';
import { BASIS_POINTS, type Case, type CheckId, compare } from './check.ts';
import { nodeName, nodesNear } from './variants.ts';

const BOND_YEARS = [1, 2, 5, 10, 20, 30, 50];
const CREDIT_YEARS = [1, 2, 5, 10, 20, 30];
const MIGRATION_YEARS = [1, 2, 5, 10];
/** In basis points a year, and as a share of the rate. */
const [ALLOWANCE, RELATIVE_ALLOWANCE] = [0.25, 0.001];

/** Sets a mean price against its curve's, both as continuous rates to `node`. */
function compareRates(run: Run, check: CheckId, prefix: string, node: number, mean: Estimate, curve: number): Case {
  const perYear = BASIS_POINTS / modelOf(run.market).tenor.times[node]!;
  const price = Math.max(mean.value, Number.MIN_VALUE);
  const simulated = { value: -Math.log(price) * perYear, standardError: (mean.standardError / price) * perYear };
  const expected = -Math.log(curve) * perYear;
  const allowance = ALLOWANCE + RELATIVE_ALLOWANCE * Math.abs(expected);
  return compare(check, prefix + nodeName(run.market, node), simulated, exact(expected), allowance);
}

/** Each bond is held to its maturity, so every forward before it is tested up to its fixing. */
export function checkRiskFreeBonds(run: Run): Case[] {
  const { market } = run;
  const { tenor } = modelOf(market);
  const nodes = nodesNear(market, BOND_YEARS);
  const dates = nodes.map((node) => tenor.dates[node]!);
  const means = simulate(run, { dates, until: dates.at(-1)! }, (reader) =>
    dates.map((date) => {
      reader.moveTo(date);
      return reader.value(claimOf(market, [{ amount: 1, paid: date }]));
    }),
  );
  return nodes.map((node, at) =>
    compareRates(run, 'riskFreeBonds', '', node, means[at]!, market.discount(tenor.times[node]!)),
  );
}

export function checkCredit(run: Run, credit: ResolvedCredit): Case[] {
  const { market } = run;
  const { tenor } = modelOf(market);
  const nodes = nodesNear(market, CREDIT_YEARS);
  const dates = nodes.map((node) => tenor.dates[node]!);
  const means = simulate(run, { dates, until: dates.at(-1)!, credits: [credit] }, (reader) =>
    dates.flatMap((date) => {
      reader.moveTo(date);
      return [reader.value(claimOf(market, [onSurvival(1, date)], credit)), reader.survival(0, date)];
    }),
  );
  return nodes.flatMap((node, at) => {
    const [discount, survival] = [market.discount(tenor.times[node]!), credit.survival(tenor.times[node]!)];
    return [
      compareRates(run, 'defaultableBonds', `${credit.name}, `, node, means[2 * at]!, discount * survival),
      compareRates(run, 'survival', `${credit.name}, `, node, means[2 * at + 1]!, survival),
    ];
  });
}

/** Where the matrix allows no exact fit, the model's curve is not the rating's; `market` reports that error. */
export function checkMigration(run: Run, credit: ResolvedCredit): Case[] {
  const { market } = run;
  const index = migratingIndex(market, credit);
  if (index < 0) return [];
  const { dates, times } = modelOf(market).tenor;
  const { survival } = modelCurves(ratingStack(market)!, index);
  const nodes = nodesNear(market, MIGRATION_YEARS);
  const zeroBonds = nodes.map((node) => [{ date: dates[node]!, onSurvival: 1 }]);
  const means = priceCreditClaims(run, credit, zeroBonds);
  return nodes.map((node, at) =>
    compareRates(run, 'migration', `${credit.name}, `, node, means[at]!, survival(times[node]!)),
  );
}
