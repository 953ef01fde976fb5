import type { Anchored } from '../../../src-main/services/anchoring.ts';
import { api, job } from '../../lib/api.ts';
import { format } from '../../lib/format.ts';
import { lastingByKey } from '../../lib/lasting.svelte.ts';
import { Latest } from '../../lib/latest.svelte.ts';
import { valuePortfolio } from '../../state/valuing.ts';
import { announceChange } from './actions.ts';

/** By portfolio. Its answer stays until the user has seen which loans were left out. */
export const anchoringOf = lastingByKey<number, Latest<Anchored>>(() => new Latest());

/** Anchors loans to their given prices, or else to `price`, and values the portfolio again. */
export async function anchorLoans(id: number, json: { ids?: string[]; price?: number }): Promise<void> {
  const anchoring = anchoringOf(id);
  anchoring.clear();
  const call = api.portfolios[':id'].anchor;
  const answer = await anchoring.run((watch) => job(call.$post({ param: { id: String(id) }, json }), watch));
  if (answer === undefined) return;
  await announceChange(id, answer.change, 'the anchoring');
  if (answer.change.changeId !== null) await valuePortfolio(id);
}

const MOST_NAMED = 5;

export function notAnchoredInWords({ failed }: Anchored): string {
  const named = [...failed.slice(0, MOST_NAMED), ...(failed.length > MOST_NAMED ? ['others'] : [])];
  return `${format.count(failed.length, 'loan')} could not be valued, or had a price that no extra margin gives: ${format.list(named)}.`;
}
