import type { Market } from '../../../src-engine/market/market.ts';
import type { ModelChoices } from '../../../src-engine/market/rate-model.ts';
import type { Settings } from '../../../src-engine/monte-carlo/settings.ts';

/** What Analysis is trying out. It lasts while the window is open, and is never saved to a market. */
export const trial = $state<{ marketId?: number; choices: Partial<ModelChoices>; settings: Partial<Settings> }>({
  choices: {},
  settings: {},
});

/** `market` under the choices that are being tried. */
export function triedMarket(market: Market): Market {
  const chosen = Object.entries<unknown>(trial.choices).filter(([, choice]) => choice !== undefined);
  return { ...market, rateModel: { ...market.rateModel, ...Object.fromEntries(chosen) } };
}
