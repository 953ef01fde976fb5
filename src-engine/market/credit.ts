import { z } from 'zod';
import { InputError, quoted } from '../errors.ts';
import { pointsSchema } from './curve.ts';

/** The market's convention for senior unsecured debt. */
export const USUAL_RECOVERY = 0.4;
/** Of spreads, a year, where nothing shows it. */
export const USUAL_MEAN_REVERSION = 0.1;
export const MOST_SPREAD_VOLATILITY = 3;
export const [LOWEST_MARGIN, HIGHEST_MARGIN] = [-0.2, 1];

const loadingsSchema = z
  .array(z.array(z.number().min(-3).max(3)).min(1).max(10))
  .min(1)
  .max(1200)
  .refine((rows) => rows.every((row) => row.length === rows[0]!.length), 'must have rows of one length');

/** The credit of one rating or name. */
export const creditSchema = z.strictObject({
  /** The default intensity up to each point; the last runs on. */
  hazard: pointsSchema(0, 10),
  /** The share of the balance that is recovered after a default. */
  recovery: z.number().min(0).max(1).default(0),
  /** Lognormal, of the forward default rates H: f(τ) = volatility·exp(−meanReversion·τ). */
  volatility: z.number().min(0).max(MOST_SPREAD_VOLATILITY).default(0),
  meanReversion: z.number().min(0).max(5).default(0),
  /** In place of `volatility`: a row for each tenor period and a column for each factor. The last row runs on. */
  loadings: loadingsSchema.optional(),
  /** Of this credit's factors with another party's, by that party's rating, which may be this one. 0 if not listed. */
  correlations: z
    .array(z.tuple([z.string(), z.number().min(-1).max(1)]))
    .max(200)
    .optional(),
  /** A continuous discount spread for funding, cost and liquidity. */
  margin: z.number().min(LOWEST_MARGIN).max(HIGHEST_MARGIN).default(0),
  /** In place of `margin`, by a loan's remaining term. */
  marginByTerm: pointsSchema(LOWEST_MARGIN, HIGHEST_MARGIN).optional(),
});

export type Credit = z.output<typeof creditSchema>;

export type SpreadDynamics = Pick<Credit, 'volatility' | 'meanReversion'>;

type NamedCredit = Credit & { readonly name: string };

/** Whether the forward default rates move at all. */
export function isStochastic({ volatility, loadings }: Credit): boolean {
  return loadings ? loadings.some((row) => row.some((loading) => loading !== 0)) : volatility > 0;
}

function listedCorrelations(credit: NamedCredit, other: NamedCredit): number[] {
  return (credit.correlations ?? []).filter(([name]) => name === other.name).map(([, correlation]) => correlation);
}

/** Between the spread factors of two different parties. Either of them may list it. */
export function spreadCorrelation(first: NamedCredit, second: NamedCredit): number {
  return listedCorrelations(first, second)[0] ?? listedCorrelations(second, first)[0] ?? 0;
}

/** Throws an `InputError` if the credits' loadings and correlations do not fit together. */
export function checkCredits(credits: ReadonlyMap<string, NamedCredit>): void {
  for (const credit of credits.values()) {
    const field = `credit.${credit.name}`;
    if (credit.loadings && credit.volatility > 0) {
      throw new InputError(`${field} has both volatility and loadings: give one of them.`, `${field}.loadings`);
    }
    for (const [name, correlation] of credit.correlations ?? []) {
      const other = credits.get(name);
      const listed = other && [...listedCorrelations(credit, other), ...listedCorrelations(other, credit)];
      if (listed?.every((each) => each === correlation)) continue;
      const fault = listed ? 'with which it has two different correlations' : 'which the market lacks';
      throw new InputError(`${field}.correlations names ${quoted(name)}, ${fault}.`, `${field}.correlations`);
    }
  }
}
