import type { Market } from '../../src-engine/market/market.ts';
import { resolveMarket } from '../../src-engine/market/resolve.ts';
import type { Settings } from '../../src-engine/monte-carlo/settings.ts';
import { Simulation } from '../../src-engine/pricing/loan/simulation.ts';

let kept: { key: string; simulation: Simulation } | undefined;

/** For tasks: a worker keeps the paths of its last market, so the next loan on it is valued without simulating. */
export function simulationFor(market: Market, settings: Settings): Simulation {
  const key = JSON.stringify([market, settings.paths, settings.seed]);
  if (kept?.key !== key) kept = { key, simulation: new Simulation(resolveMarket(market), settings) };
  return kept.simulation;
}
