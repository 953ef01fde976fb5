import { PRESETS } from '../../../src-engine/loans/behaviour/presets.ts';
import type { Loan } from '../../../src-engine/loans/loan.ts';
import type { LoanChange } from '../../../src-main/store/loans.ts';
import type { Portfolio, PortfolioChoices } from '../../../src-main/store/portfolios.ts';
import { api, json } from '../../lib/api.ts';
import { format } from '../../lib/format.ts';
import { preferences } from '../../lib/preferences.svelte.ts';
import { navigate } from '../../lib/router.svelte.ts';
import { portfolios } from '../../state/lists.svelte.ts';
import { alternating, inTurn, record, type Reversal } from '../../state/undo.svelte.ts';
import { valuationOf } from '../../state/valuing.ts';
import { toast } from '../../ui/toasts.svelte.ts';

const routes = api.portfolios[':id'];
const paramOf = (id: number): { id: string } => ({ id: String(id) });

const CHOICE_NAMES: Readonly<Record<keyof PortfolioChoices, string>> = {
  name: 'name',
  currency: 'currency',
  marketId: 'market',
  behaviour: 'borrowers’ behaviour',
  settings: 'simulation settings',
  shockSizes: 'shock sizes',
};

function portfolioOf(id: number): Portfolio {
  const found = portfolios.value?.find((portfolio) => portfolio.id === id);
  if (found === undefined) throw new Error('That portfolio no longer exists.');
  return found;
}

export async function showPortfolio(id: number): Promise<void> {
  await portfolios.refresh();
  navigate('portfolios', id);
}

/** With a `message`, the user is told of it. */
export function updatePortfolio(id: number, choices: Partial<PortfolioChoices>, message?: string): Promise<void> {
  const save = async (json: Partial<PortfolioChoices>): Promise<void> => {
    await routes.$patch({ param: paramOf(id), json });
    await portfolios.refresh();
  };
  return inTurn(async () => {
    const portfolio = portfolioOf(id);
    const changed = (Object.keys(choices) as (keyof PortfolioChoices)[]).filter(
      (key) => JSON.stringify(choices[key]) !== JSON.stringify(portfolio[key]),
    );
    if (changed.length === 0) {
      if (message !== undefined) toast(message);
      return;
    }
    await save(choices);
    const before = Object.fromEntries(changed.map((key) => [key, portfolio[key]]));
    const what = `the change to the ${format.list(changed.map((key) => CHOICE_NAMES[key]))} of “${portfolio.name}”`;
    record({ what, reverse: alternating(save, before, choices) }, message);
  });
}

export async function setDeleted(id: number, deleted: boolean): Promise<void> {
  if (deleted) valuationOf(id).cancel();
  await routes.deleted.$put({ param: paramOf(id), json: { deleted } });
  await (deleted ? portfolios.refresh() : showPortfolio(id));
}

/** Makes a new portfolio a step to undo, with all that it came with. */
export function recordCreation({ id, name }: Pick<Portfolio, 'id' | 'name'>, message?: string): void {
  const reverse = alternating((deleted) => setDeleted(id, deleted), true, false);
  record({ what: `the creation of “${name}”`, reverse }, message);
}

type FirstChoices = Pick<Portfolio, 'name' | 'currency' | 'marketId'>;

/** Makes an empty portfolio, which is no step to undo until `recordCreation` says so. */
export async function storePortfolio(choices: FirstChoices): Promise<Portfolio> {
  const behaviour = PRESETS[preferences.value.usualBehaviour];
  const created = await json(api.portfolios.$post({ json: { ...choices, behaviour } }));
  await portfolios.refresh();
  return created;
}

export async function createPortfolio(choices: FirstChoices): Promise<number> {
  const created = await storePortfolio(choices);
  recordCreation(created);
  return created.id;
}

export async function duplicatePortfolio(id: number): Promise<void> {
  const copy = await json(routes.duplicate.$post({ param: paramOf(id) }));
  await showPortfolio(copy.id);
  recordCreation(copy, `Created “${copy.name}”.`);
}

export async function deletePortfolio({ id, name }: Portfolio): Promise<void> {
  await setDeleted(id, true);
  const reverse = alternating((deleted) => setDeleted(id, deleted), false, true);
  record({ what: `the deletion of “${name}”`, reverse }, `Deleted “${name}”.`);
}

/** The store takes a change to loans back by another change, which can be taken back in its turn. */
export function loanReversal(portfolioId: number, changeId: number): Reversal {
  return async () => {
    const undone = await json(routes.undo.$post({ param: paramOf(portfolioId), json: { changeId } }));
    await portfolios.refresh();
    return loanReversal(portfolioId, undone.changeId);
  };
}

export function changeInWords({ added, changed, removed }: LoanChange): string {
  const parts = Object.entries({ added, changed, deleted: removed }).filter(([, count]) => count > 0);
  return parts.map(([verb, count]) => `${format.count(count, 'loan')} ${verb}`).join(', ') || 'No loan changed';
}

/** Shows the portfolio after a change to its loans, and says what changed. `kind` names the change, as in "the import". */
export async function announceChange(portfolioId: number, change: LoanChange, kind: string): Promise<void> {
  const [words, { changeId }] = [changeInWords(change), change];
  const what = `${kind} in “${portfolioOf(portfolioId).name}” (${words})`;
  if (changeId === null) toast(`${words}.`);
  else record({ what, reverse: loanReversal(portfolioId, changeId) }, `${words}.`);
  await portfolios.refresh();
}

/** A loan with an empty ID gets the next free one. */
export async function addLoan(portfolioId: number, loan: Loan): Promise<void> {
  const { id, changeId } = await json(api.quote.loan.$post({ json: { portfolioId, loan } }));
  const where = `loan ${id} to “${portfolioOf(portfolioId).name}”`;
  if (changeId !== null)
    record({ what: `adding ${where}`, reverse: loanReversal(portfolioId, changeId) }, `Added ${where}.`);
  await portfolios.refresh();
}

export async function deleteLoans(portfolioId: number, ids: string[]): Promise<void> {
  const change = await json(routes.loans.$post({ param: paramOf(portfolioId), json: { remove: ids } }));
  await announceChange(portfolioId, change, 'the deletion');
}
