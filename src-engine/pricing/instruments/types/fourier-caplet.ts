import { z } from 'zod';
import { InputError } from '../../../errors.ts';
import { creditOf, type ResolvedMarket } from '../../../market/resolve.ts';
import { fourierFloorlets } from '../../../models/jumps/fourier.ts';
import { checkDisplacement, type ForwardModel } from '../../../models/rates/forward-model.ts';
import { modelOf } from '../../../models/rates/market-model.ts';
import { exact } from '../../../monte-carlo/estimate.ts';
import { ratingScaleOf, withoutMoves } from '../../../monte-carlo/paths/rating-chain.ts';
import { dateField, notionalField, optionalRatingField, rateField, tenorNode } from '../fields.ts';
import { defineInstrument, runOf } from '../instrument.ts';

/** The caplet and the floorlet on a notional of 1, at each strike, on the risk-free rate with `spreads` stacked on it. */
export function fourierOptions(
  market: ResolvedMarket,
  spreads: readonly ForwardModel[],
  period: number,
  strikes: readonly number[],
): { forward: number; caplets: number[]; floorlets: number[] } {
  const { rates, tenor, choices } = modelOf(market);
  if (choices.blend > 0) throw new InputError('A Fourier price needs a rate model without a blend.', 'rateModel.blend');
  checkDisplacement(rates, period + 1);
  const growthOf = (models: readonly ForwardModel[], at: number): number =>
    models.reduce((growth, { initial }) => growth * (1 + tenor.accruals[at]! * initial[at]!), 1);
  let worth = 1;
  for (let at = 0; at <= period; at++) worth /= growthOf([rates, ...spreads], at);
  const accrual = tenor.accruals[period]!;
  const forward = (growthOf([rates, ...spreads], period) - 1) / accrual;
  const floorlets = fourierFloorlets({ rates, spreads, driver: market.market.rateModel.driver }, period, strikes);
  return {
    forward,
    caplets: floorlets.map((floorlet, at) => worth * Math.max(floorlet + accrual * (forward - strikes[at]!), 0)),
    floorlets: floorlets.map((floorlet) => worth * Math.max(floorlet, 0)),
  };
}

export const fourierCaplet = defineInstrument(
  {
    type: 'fourierCaplet',
    label: 'Caplet by Fourier inversion',
    help: 'A caplet without simulation, with the weights in the drifts frozen at today’s.',
    schema: z.strictObject({
      notional: notionalField,
      strike: rateField('Strike', 0.04),
      fixing: dateField('Fixing', '3Y', 'One of the model’s tenor dates.'),
      rating: optionalRatingField('Rating', 'With it, the caplet is on that rating’s rate, without migration.'),
    }),
    figures: {
      floorlet: { label: 'Floorlet', unit: 'money', help: 'The floorlet with the same strike.' },
      forward: { label: 'Forward rate', unit: 'percent', help: 'Today’s rate for the period.' },
    },
  },
  ({ notional, strike, fixing, rating }, pricing) => {
    const { market } = runOf(pricing);
    const period = tenorNode(market, fixing, 'fixing');
    if (period === modelOf(market).tenor.accruals.length) {
      throw new InputError('fixing must come before the model’s horizon.', 'fixing');
    }
    const spreads = rating === undefined ? [] : withoutMoves(ratingScaleOf(market, creditOf(market, rating))).spreads;
    const { forward, caplets, floorlets } = fourierOptions(market, spreads, period, [strike]);
    return { ...exact(notional * caplets[0]!), floorlet: notional * floorlets[0]!, forward };
  },
);
