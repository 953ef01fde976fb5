import { unusualChoices } from '../../market/rate-model.ts';
import { checkDisplacement } from '../../models/rates/forward-model.ts';
import { modelOf, spreadModel } from '../../models/rates/market-model.ts';
import { levyPaths } from './levy-paths.ts';
import { type PathRequest, rangeOf, sobolFactors } from './path-request.ts';
import type { MarketPaths } from './paths.ts';
import { Evolution } from './schemes/evolution.ts';
import { kernelPaths } from './schemes/log-euler.ts';

/** Throws an `InputError` if a forward rate starts where its volatility's scale is not above 0. */
function checkScale({ market, periods }: PathRequest): void {
  const { rates, choices } = modelOf(market);
  const blended = choices.blend / (1 - choices.blend);
  checkDisplacement({ ...rates, displacements: rates.displacements.map((shift) => shift + blended) }, periods);
}

/** A market's paths: from the kernel under the default choices, and otherwise from the general evolution. */
export function openPaths(asked: PathRequest): MarketPaths {
  const { market, settings, grid } = asked;
  const { tenor, rates, choices } = modelOf(market);
  const periods = choices.measure === 'terminal' ? tenor.accruals.length : asked.periods;
  const request = { ...asked, periods };
  checkScale(request);
  const { driver } = request.market.market.rateModel;
  if (driver) return levyPaths(request, driver);
  const credits = request.credits.map((credit) => spreadModel(credit, tenor));
  const oneFactorEach = !request.correlation && credits.every(({ factors }) => factors === 1);
  if (!oneFactorEach || unusualChoices(market.market.rateModel).length > 0) return new Evolution(request);
  const range = rangeOf(request);
  return kernelPaths({ rates, credits, grid, periods, range, seed: settings.seed, factors: sobolFactors(market) });
}
