import { QUOTES_FILE_KIND } from '../../../src-main/shared/saved-quote.ts';
import { api, json, upload } from '../../lib/api.ts';
import { format } from '../../lib/format.ts';
import { navigate } from '../../lib/router.svelte.ts';
import { markets, portfolios, savedQuotes } from '../../state/lists.svelte.ts';
import { record, steps } from '../../state/undo.svelte.ts';
import { toast } from '../../ui/toasts.svelte.ts';
import { recordCreation } from '../portfolios/actions.ts';
import { additionReversal, together } from '../saved-quotes/actions.ts';

/** A file names its kind first. */
const KIND_WITHIN_BYTES = 40;

async function takeInPortfolio(file: File): Promise<void> {
  const { id, name, loanCount } = await json(api.data.portfolios.$post({}, upload(file)));
  await Promise.all([portfolios.refresh(), markets.refresh(), savedQuotes.refresh()]);
  const quotes = savedQuotes.value?.filter(({ booking }) => booking?.portfolioId === id) ?? [];
  const booked = quotes.length > 0 ? ` and ${format.count(quotes.length, 'quote')}` : '';
  const message = `Added ${name}, with ${format.count(loanCount, 'loan')}${booked}.`;
  recordCreation({ id, name }, message);
  const creation = steps.toUndo;
  if (creation && quotes.length > 0) {
    steps.dropLast();
    record({ ...creation, reverse: together(creation.reverse, additionReversal(quotes)) }, message);
  }
  navigate('portfolios', id);
}

async function takeInQuotes(file: File): Promise<void> {
  const added = await json(api.data.quotes.$post({}, upload(file)));
  await savedQuotes.refresh();
  const count = format.count(added.length, 'quote');
  if (added.length === 0) toast('You have all of those quotes already.');
  else record({ what: `the import of ${count}`, reverse: additionReversal(added) }, `Added ${count}.`);
  navigate('quote', 'saved');
}

/** Adds what a colleague has handed over, and shows it. */
export async function takeIn(file: File): Promise<void> {
  const start = await file.slice(0, KIND_WITHIN_BYTES).text();
  await (start.includes(QUOTES_FILE_KIND) ? takeInQuotes : takeInPortfolio)(file);
}
