import { InputError } from '../../errors.ts';
import type { Driver } from '../../market/driver.ts';
import { checkDisplacement, type ForwardModel } from '../rates/forward-model.ts';

/** The loading of a period on the factor that jumps, which is the first. */
export function jumpLoading(model: ForwardModel, period: number, time: number): number {
  return model.volatility(period, time) * model.directions[period]![0]!;
}

const checked = new WeakMap<ForwardModel, Driver>();

/** The driver needs exponential moments up to the sum of the live loadings, and has them only from −α − β to α − β. */
export function checkLoadings(model: ForwardModel, driver: Driver, whose: string): void {
  if (checked.get(model) === driver) return;
  const { times, accruals } = model.tenor;
  let [rising, falling] = [0, 0];
  // A loading may grow or fade as its fixing nears, so each period is tried at both of its ends.
  accruals.forEach((_, running) => {
    for (const time of [times[running]!, times[running + 1]!]) {
      let [up, down] = [0, 0];
      for (let period = running + 1; period < accruals.length; period++) {
        const loading = jumpLoading(model, period, time);
        if (loading > 0) up += loading;
        else down -= loading;
      }
      [rising, falling] = [Math.max(rising, up), Math.max(falling, down)];
    }
  });
  const { alpha, beta } = driver;
  const needed = Math.max(rising + beta, falling - beta);
  if (alpha <= needed) {
    const [sum, limit] = rising + beta === needed ? [rising, 'alpha − beta'] : [falling, 'alpha + beta'];
    throw new InputError(
      `The jump driver’s alpha must be above ${(Math.ceil(needed * 100) / 100).toFixed(2)}, not ${alpha}: the ` +
        `volatilities of ${whose} add up to ${sum.toFixed(2)} over the horizon, and that must stay below ${limit}.`,
      'rateModel.driver.alpha',
    );
  }
  checked.set(model, driver);
}

/** As `checkLoadings`, and that no jump can take a bond's price through zero. */
export function checkJumpingRates(rates: ForwardModel, driver: Driver): void {
  checkDisplacement(rates, rates.initial.length);
  checkLoadings(rates, driver, 'the interest rates');
  const most = 1 / Math.max(...rates.tenor.accruals);
  if (rates.displacements.some((displacement, period) => displacement * rates.tenor.accruals[period]! > 1 + 1e-9)) {
    throw new InputError(
      `With jumps, rateModel.displacement must be from 0 to ${(Math.floor(most * 100) / 100).toFixed(2)}, not ${rates.displacements[0]!}.`,
      'rateModel.displacement',
    );
  }
}
