import { PRESETS, WINDOW_PRESET } from '../../src-engine/loans/behaviour/presets.ts';
import { illustrativeMarket } from '../../src-engine/market/illustrative.ts';
import { BUILT_IN_INDICES } from '../../src-engine/market/indices.ts';
import type { Means } from '../api/context.ts';
import { changeLoans } from '../store/loans.ts';
import { createMarket } from '../store/markets.ts';
import { createPortfolio, hasHadPortfolios, listPortfolios } from '../store/portfolios.ts';
import { latestRun } from '../store/runs.ts';
import { now, type Store } from '../store/store.ts';
import { SAMPLE_INDICES, sampleLoans } from './sample-loans.ts';
import { valuePortfolio } from './valuing.ts';

/** The sample is a store's first portfolio, and its loans are the first change. */
const FIRST_ID = 1;

function createSample(store: Store): void {
  const today = now().slice(0, 10);
  const followed = BUILT_IN_INDICES.filter(({ key }) => SAMPLE_INDICES.includes(key));
  const indices = Object.fromEntries(followed.map(({ key, tenorMonths, basis }) => [key, { tenorMonths, basis }]));
  const { id: marketId, market } = createMarket(store, 'Sample market', { ...illustrativeMarket(today), indices });
  const { id } = createPortfolio(store, {
    name: 'Sample portfolio',
    currency: market.currency,
    marketId,
    behaviour: { ...PRESETS[WINDOW_PRESET], byProduct: [['Corporate', PRESETS.alert]] },
    madeUp: true,
  });
  changeLoans(store, id, { put: sampleLoans(market) });
}

/** Gives a first launch its sample. One that was deleted does not come back. */
export function ensureSample(store: Store): void {
  if (!hasHadPortfolios(store)) store.transaction(createSample)(store);
}

/** Values a sample that is as it was made and has no run, as after a first launch that was cut short. */
export async function valueSample(application: Means): Promise<void> {
  const { store } = application;
  const sample = listPortfolios(store).find(({ id, madeUp }) => id === FIRST_ID && madeUp);
  if (sample?.revision !== FIRST_ID || sample.marketId === null || latestRun(store, sample.id)) return;
  await valuePortfolio(application, sample.id);
}
