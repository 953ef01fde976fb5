import { z } from 'zod';
import { between } from '../errors.ts';
import { driverSchema } from './driver.ts';

export const MEASURES = ['spot', 'terminal'] as const;
export const SCHEMES = ['predictorCorrector', 'functionalEuler', 'euler', 'milstein'] as const;
export const CREDIT_STATES = ['hazard', 'spread', 'defaultableRate'] as const;

/** As the labels of the model checks' cases give them. */
export const SCHEME_NAMES = {
  predictorCorrector: 'Predictor-corrector',
  functionalEuler: 'Functional Euler',
  euler: 'Euler',
  milstein: 'Milstein',
};
export const CREDIT_STATE_NAMES = { hazard: 'Default rates', spread: 'Spreads', defaultableRate: 'Defaultable rates' };

/** Up to here a ten-year loan stays within a point of its exact value. Beyond, a few paths carry all of a bond's price. */
export const MOST_HULL_WHITE_VOLATILITY = 0.2;
/** Swaption markets rarely quote more than 200 bp a year, in normal volatility. */
const UNUSUAL_HULL_WHITE_VOLATILITY = 0.03;

const common = {
  /** The length of each forward rate's period. */
  tenorMonths: z.literal([1, 2, 3, 4, 6, 12]).default(3),
  horizonYears: z.number().min(1).max(100).default(50),
  measure: z.enum(MEASURES).optional(),
  scheme: z.enum(SCHEMES).optional(),
  /** The scheme for credit, if not `scheme`. */
  creditScheme: z.enum(SCHEMES).optional(),
  /** What the scheme evolves for a defaultable borrower: H (the default), S = Lᵈ − L, or Lᵈ itself. */
  creditState: z.enum(CREDIT_STATES).optional(),
  driver: driverSchema.optional(),
};

const lmmSchema = z.strictObject({
  type: z.literal('lmm'),
  ...common,
  factors: z.int().min(1).max(10),
  /** Forward rates τ years apart have correlation exp(−correlationDecay·τ), before the reduction to `factors`. */
  correlationDecay: z.number().min(0).max(10),
  /** Volatility is relative to L + displacement. */
  displacement: z.number().min(0).max(100),
  /** With it, volatility is relative to (1 − blend)·(L + displacement) + blend, which is normal at 1. */
  blend: z.number().min(0).max(1).optional(),
  /** σ(τ) = (a + bτ)·exp(−cτ) + d, with τ the years to the fixing. */
  volatility: z.strictObject({
    a: z.number().min(-3).max(3),
    b: z.number().min(-3).max(3),
    c: z.number().min(0).max(20),
    d: z.number().min(-3).max(3),
  }),
});

const hullWhiteSchema = z.strictObject({
  type: z.literal('hullWhite'),
  ...common,
  meanReversion: z.number().min(-0.1).max(5),
  /** Of the short rate, in absolute terms a year: 0.009 is 90 bp. */
  volatility: between(0, MOST_HULL_WHITE_VOLATILITY),
});

export const rateModelSchema = z.discriminatedUnion('type', [lmmSchema, hullWhiteSchema], {
  error: 'must name a rate model: lmm or hullWhite',
});

export type RateModel = z.output<typeof rateModelSchema>;
export type LmmModel = z.output<typeof lmmSchema>;
export type HullWhiteModel = z.output<typeof hullWhiteSchema>;

/** How a market is simulated, with the defaults filled in. */
export interface ModelChoices {
  readonly measure: (typeof MEASURES)[number];
  readonly scheme: (typeof SCHEMES)[number];
  readonly creditScheme: (typeof SCHEMES)[number];
  readonly creditState: (typeof CREDIT_STATES)[number];
  readonly blend: number;
}

const DEFAULT_CHOICES: ModelChoices = {
  measure: 'spot',
  scheme: 'predictorCorrector',
  creditScheme: 'predictorCorrector',
  creditState: 'hazard',
  blend: 0,
};

export function choicesOf(model: RateModel): ModelChoices {
  const scheme = model.scheme ?? DEFAULT_CHOICES.scheme;
  return {
    measure: model.measure ?? DEFAULT_CHOICES.measure,
    scheme,
    creditScheme: model.creditScheme ?? scheme,
    creditState: model.creditState ?? DEFAULT_CHOICES.creditState,
    blend: (model.type === 'lmm' ? model.blend : undefined) ?? DEFAULT_CHOICES.blend,
  };
}

/** The choices in which `model` departs from the defaults. */
export function unusualChoices(model: RateModel): (keyof ModelChoices)[] {
  const choices = choicesOf(model);
  return (Object.keys(choices) as (keyof ModelChoices)[]).filter((name) => choices[name] !== DEFAULT_CHOICES[name]);
}

/** What to say of a Hull-White volatility that only a textbook would use; nothing for any other model. */
export function volatilityWarning(model: RateModel): string[] {
  if (model.type !== 'hullWhite' || model.volatility <= UNUSUAL_HULL_WHITE_VOLATILITY) return [];
  return [
    `The Hull-White volatility of ${Math.round(model.volatility * 1e4)} bp a year is far above the 50 to 150 bp that ` +
      'markets usually quote. It is the rate’s own move, not a share of the rate. It was used as given, and leaves a ' +
      'large simulation error.',
  ];
}

/** `model` with every rate's volatility times `scale`. */
export function scaledModel(model: RateModel, scale: number): RateModel {
  if (model.type === 'hullWhite') return { ...model, volatility: model.volatility * scale };
  const { a, b, c, d } = model.volatility;
  return { ...model, volatility: { a: a * scale, b: b * scale, c, d: d * scale } };
}
