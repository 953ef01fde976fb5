import { InputError } from '../../errors.ts';
import type { Driver } from '../../market/driver.ts';
import { unusualChoices } from '../../market/rate-model.ts';
import { checkOneFactor } from '../../models/jumps/domain.ts';
import { creditForwardModel } from '../../models/rates/forward-model.ts';
import { modelOf } from '../../models/rates/market-model.ts';
import { type PathRequest, rangeOf, sobolFactors } from './path-request.ts';
import type { ForwardPaths, MarketPaths } from './paths.ts';
import { LevyRates } from './schemes/levy-rates.ts';
import { type SpreadPaths, spreadPathsFor } from './schemes/levy-spreads.ts';

function checkChoices({ market, credits, correlation = 0 }: PathRequest): void {
  const choice = unusualChoices(market.market.rateModel).find((name) => name !== 'measure');
  if (choice !== undefined) {
    throw new InputError(
      `rateModel.${choice} cannot be set together with a jump driver: remove one of them.`,
      `rateModel.${choice}`,
    );
  }
  if (correlation !== 0) {
    throw new InputError(
      'With a jump driver, two parties’ spreads are independent: their correlation must be 0.',
      'correlation',
    );
  }
  credits.forEach(checkOneFactor);
}

/** A market's paths when its first rate factor and its credit factors jump. A family that nobody reads is never evolved. */
export function levyPaths(request: PathRequest, driver: Driver): MarketPaths {
  checkChoices(request);
  const { market, settings, grid, periods } = request;
  const { rates, tenor, choices } = modelOf(market);
  const range = rangeOf(request);
  let step = 0;
  let forwards: LevyRates | undefined;
  return {
    grid,
    count: range.count,
    measure: choices.measure,
    periods,
    get step() {
      return step;
    },
    rates: {
      forward(period) {
        forwards ??= new LevyRates({
          rates,
          driver,
          grid,
          range,
          measure: choices.measure,
          seed: settings.seed,
          factors: sobolFactors(market),
        });
        return forwards.forwardAt(step, period);
      },
    },
    credits: request.credits.map((credit, party): ForwardPaths => {
      let paths: SpreadPaths | undefined;
      return {
        forward(period) {
          paths ??= spreadPathsFor(request, [creditForwardModel(credit, tenor)], range, party);
          return paths.spreadAt(step, 0, period);
        },
      };
    }),
    advance() {
      step++;
    },
  };
}
