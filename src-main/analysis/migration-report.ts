// What a market's migration implies, for people to read: its repairs, its errors against the curves, ratings over time.
import { InputError } from '../../src-engine/errors.ts';
import type { ResolvedMarket } from '../../src-engine/market/resolve.ts';
import { rowSum } from '../../src-engine/models/migration/outlook.ts';
import { SPREAD_FLOOR } from '../../src-engine/models/migration/solve-spreads.ts';
import { curveError, NOTABLE_ERROR, type RatingStack, ratingStack } from '../../src-engine/models/migration/stack.ts';

/** One rating, at each whole year up to the model's horizon. */
export interface RatingReport {
  readonly name: string;
  /** The chance of default by then, on the rating's own curve and in the model. */
  readonly curveDefault: readonly number[];
  readonly modelDefault: readonly number[];
  /** The model's mean default intensity up to then, less the curve's. */
  readonly errors: readonly number[];
  /** The intensity, in that year's last period, of a borrower who has this rating then. */
  readonly intensities: readonly number[];
  /** When the spread over the next better rating first rests on its floor, in years; null if it never does. */
  readonly flooredFrom: number | null;
  /** For a borrower with this rating today: the chance of each rating, and last of default, from year 0 on. */
  readonly chances: readonly (readonly number[])[];
}

export interface MigrationReport {
  readonly ratings: readonly RatingReport[];
  /** Moves a year between live ratings. */
  readonly generator: readonly (readonly number[])[];
  readonly notes: readonly string[];
}

function reportOn(stack: RatingStack, index: number): RatingReport {
  const { ratings, tenor, outlooks, spreads } = stack;
  const size = ratings.length;
  const nodes = tenor.times.flatMap((_, node) => (node > 0 && (node * tenor.months) % 12 === 0 ? [node] : []));
  const defaultBy = (node: number): number => rowSum(outlooks[node]!.defaulted, size, index);
  const floored = spreads[index]!.initial.findIndex((spread) => spread < 1.001 * SPREAD_FLOOR);
  const intensity = (period: number): number =>
    spreads
      .slice(0, index + 1)
      .reduce((sum, { initial }) => sum + Math.log1p(tenor.accruals[period]! * initial[period]!), 0) /
    tenor.accruals[period]!;
  return {
    name: ratings[index]!.name,
    curveDefault: nodes.map((node) => 1 - ratings[index]!.survival(tenor.times[node]!)),
    modelDefault: nodes.map(defaultBy),
    errors: nodes.map((node) => curveError(stack, index, node)),
    intensities: nodes.map((node) => intensity(node - 1)),
    flooredFrom: floored < 0 ? null : (floored * tenor.months) / 12,
    chances: [0, ...nodes].map((node) => [
      ...outlooks[node]!.alive.subarray(index * size, (index + 1) * size),
      defaultBy(node),
    ]),
  };
}

const signedBasisPoints = (rate: number): string => `${rate < -5e-6 ? '−' : '+'}${Math.abs(rate * 1e4).toFixed(1)}`;

function errorNote(ratings: readonly RatingReport[]): string {
  const horizon = ratings[0]!.errors.length;
  if (ratings.every(({ errors }) => errors.every((error) => Math.abs(error) < NOTABLE_ERROR))) {
    return 'With migration, every rating’s default curve is met to within 0.5 bp a year.';
  }
  const years = [...new Set([5, 10, 30].map((year) => Math.min(year, horizon)))];
  const lines = ratings.map(
    ({ name, errors }) => `${name} ${years.map((year) => signedBasisPoints(errors[year - 1]!)).join(' / ')}`,
  );
  return (
    'No positive spreads between the ratings meet every default curve with this matrix, so some were floored just ' +
    `above zero. Each rating’s error against its curve, in bp of default rate a year over ${years.join(' / ')} years: ` +
    `${lines.join('; ')}.`
  );
}

export function migrationReport(market: ResolvedMarket): MigrationReport {
  const stack = ratingStack(market);
  if (stack === undefined)
    throw new InputError('The market has no rating migration: import a transition matrix.', 'migration');
  const ratings = stack.ratings.map((_, index) => reportOn(stack, index));
  const outside = [...market.credits.values()]
    .filter((credit) => !stack.ratings.includes(credit))
    .map(({ name }) => name);
  const listed = outside.slice(0, 20).join(', ') + (outside.length > 20 ? ' and more' : '');
  const notes = [...stack.generator.repairs, errorNote(ratings)];
  if (outside.length > 0) notes.push(`Ratings outside the matrix are valued without migration: ${listed}.`);
  return { ratings, generator: stack.generator.rates, notes };
}
