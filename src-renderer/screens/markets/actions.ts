import { SvelteMap } from 'svelte/reactivity';
import type { DynamicsEdit } from '../../../src-engine/calibration/dynamics-edits.ts';
import { bankSource } from '../../../src-engine/market/bank-in-force.ts';
import type { Market } from '../../../src-engine/market/market.ts';
import type { FileRole } from '../../../src-main/importers/market/options.ts';
import type { BuiltMarket } from '../../../src-main/importers/market/step.ts';
import type { StoredMarket } from '../../../src-main/store/markets.ts';
import { api, download, json } from '../../lib/api.ts';
import { navigate, route } from '../../lib/router.svelte.ts';
import { markets, portfolios } from '../../state/lists.svelte.ts';
import { alternating, inTurn, record } from '../../state/undo.svelte.ts';
import { valuePortfolio } from '../../state/valuing.ts';
import { updatePortfolio } from '../portfolios/actions.ts';

/** Saves a change to the market on the screen, and offers to undo it. `said` tells the user what was done. */
export type Save = (said: string, change: (market: Market) => Market | Promise<Market>) => Promise<void>;

/** What each of a market's tabs is given. */
export interface TabProps {
  market: Market;
  save: Save;
  /** Saves a market that was fitted anew, and shows its notices. */
  onbuilt: (said: string, built: BuiltMarket) => Promise<void>;
  /** Opens the dialog for one kind of file. */
  onimport: (role: FileRole) => void;
}

/** By market: what its last import assumed, repaired or doubted, until the user dismisses it. */
export const importNotices = new SvelteMap<number, readonly string[]>();

const routes = api.markets[':id'];
const paramOf = (id: number): { id: string } => ({ id: String(id) });

async function updateMarket(id: number, changes: Partial<Pick<StoredMarket, 'name' | 'market'>>): Promise<void> {
  await routes.$patch({ param: paramOf(id), json: changes });
  await markets.refresh();
}

export async function renameMarket({ id, name: before }: StoredMarket, name: string): Promise<void> {
  await updateMarket(id, { name });
  const reverse = alternating((some) => updateMarket(id, { name: some }), before, name);
  record({ what: `renaming the market “${before}”`, reverse });
}

/** Each change waits for the one before it, so that quick edits build on each other. */
export function saverOf(id: number): Save {
  return (said, change) =>
    inTurn(async () => {
      const stored = markets.value?.find((some) => some.id === id);
      if (stored === undefined) throw new Error('That market no longer exists.');
      const market = await change(stored.market);
      const restore = async (version: Market): Promise<void> => {
        await updateMarket(id, { market: version });
        if (version === stored.market) importNotices.delete(id);
      };
      await updateMarket(id, { market });
      const what = `the change to the market “${stored.name}” (${said.replace(/\.$/, '')})`;
      record({ what, reverse: alternating(restore, stored.market, market) }, said);
    });
}

async function setDeleted(id: number, deleted: boolean): Promise<void> {
  if (deleted && route.parts[0] === 'markets') navigate('markets');
  await routes.deleted.$put({ param: paramOf(id), json: { deleted } });
  await Promise.all([markets.refresh(), portfolios.refresh()]);
}

export function editDynamics(edit: DynamicsEdit): (market: Market) => Promise<Market> {
  return (market) => json(api.markets.dynamics.$post({ json: { market, ...edit } }));
}

function showMarket({ id, market }: Pick<StoredMarket, 'id' | 'market'>): void {
  navigate('markets', id, market.fit ? 'volatility' : 'curve');
}

export async function createMarket(
  name: string,
  market: Market,
  notices: readonly string[] = [],
  oncreated = showMarket,
): Promise<void> {
  const { id } = await json(api.markets.$post({ json: { name, market } }));
  importNotices.set(id, notices);
  await markets.refresh();
  const reverse = alternating((deleted) => setDeleted(id, deleted), true, false);
  record({ what: `the creation of the market “${name}”`, reverse });
  oncreated({ id, market });
}

/** Saves a market that files have changed, and keeps what their readers said. */
export async function keepBuilt(id: number, said: string, built: BuiltMarket): Promise<void> {
  await saverOf(id)(said, () => built.market);
  importNotices.set(id, built.notices);
}

/** The file that the command line takes with `--market`. It holds any of the bank's assumptions that carry over to it. */
export async function saveMarketFile({ name, market }: StoredMarket): Promise<void> {
  const bank = bankSource([{ market }, ...(markets.value ?? [])], market.currency)?.market.bank;
  const file = new Response(JSON.stringify({ ...market, bank }, null, 2), {
    headers: { 'Content-Type': 'application/json' },
  });
  await download(Promise.resolve(file), `${name}.json`);
}

export async function deleteMarket({ id, name }: StoredMarket): Promise<void> {
  await setDeleted(id, true);
  const reverse = alternating((deleted) => setDeleted(id, deleted), false, true);
  record({ what: `the deletion of the market “${name}”`, reverse }, `Deleted “${name}”.`);
}

export async function valueOn(marketId: number, portfolioId: number): Promise<void> {
  await updatePortfolio(portfolioId, { marketId });
  navigate('portfolios', portfolioId);
  await valuePortfolio(portfolioId);
}
