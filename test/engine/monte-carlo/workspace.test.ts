import { expect, onTestFinished, test, vi } from 'vitest';
import { defaultShockSizes } from '../../../src-engine/market/shocks.ts';
import { DURATION_SCENARIOS, furtherScenarios } from '../../../src-engine/pricing/risk/scenarios.ts';
import { valueScenarios } from '../../../src-engine/pricing/risk/value-scenarios.ts';
import { HULL_WHITE_MARKET, THREE_FACTOR_MARKET, TODAY } from '../../support/markets.ts';
import { chainMarket, JUMPS } from '../../support/migration.ts';
import { loanOf, priced, simulationOf, valued } from '../../support/pricing.ts';

const loanFor = (termMonths) => ({ rate: 0.06, start: TODAY, termMonths, frequency: 'annual', rating: 'BBB' });

// A test file has a thread's modules to itself, as a worker does. This comes first, so that it counts from none.
test('a worker creates at most 8 WebAssembly instances, however many markets and scenarios it sees', () => {
  const { Instance } = WebAssembly;
  const created = vi.spyOn(WebAssembly, 'Instance').mockImplementation(function (...parts) {
    return new Instance(...parts);
  });
  onTestFinished(() => created.mockRestore());
  const jumping = chainMarket({ rateModel: { driver: JUMPS }, credit: { volatility: 0.4, meanReversion: 0.1 } });
  const rows = [48, 108].map((months, at) => ({ row: at + 1, loan: loanOf(loanFor(months)) }));

  for (const market of [HULL_WHITE_MARKET, THREE_FACTOR_MARKET, jumping]) {
    const simulation = simulationOf(market, 128);
    valueScenarios(simulation, [...DURATION_SCENARIOS, ...furtherScenarios(defaultShockSizes('USD'))], { rows });
    priced(market, { type: 'caplet', notional: 1, strike: 0.04, fixing: '2028-12-21', rating: 'BBB' }, 4096);
  }
  for (let seed = 1; seed <= 10; seed++) valued(simulationOf(THREE_FACTOR_MARKET, 128, seed), loanFor(40 * seed));

  expect(created.mock.calls.length).toBeGreaterThan(0);
  expect(created.mock.calls.length).toBeLessThanOrEqual(8);
});

test('a loan has the same digits after other markets have used the memory', () => {
  const simulation = simulationOf(THREE_FACTOR_MARKET, 128);
  const migrating = simulationOf(chainMarket({ credit: { volatility: 0.4 } }), 256);
  const both = () => [valued(simulation, loanFor(108)), valued(migrating, loanFor(60))];
  const first = both();
  valued(simulationOf(HULL_WHITE_MARKET, 512), loanFor(360));
  expect(both()).toEqual(first);
});
