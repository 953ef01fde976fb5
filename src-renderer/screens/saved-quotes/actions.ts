import type { InferRequestType } from 'hono/client';
import type { BookingRequest } from '../../../src-main/services/saved-quotes.ts';
import type { QuoteChanges, QuoteSummary } from '../../../src-main/store/quotes.ts';
import { api, job, json } from '../../lib/api.ts';
import { format } from '../../lib/format.ts';
import { portfolios, savedQuotes } from '../../state/lists.svelte.ts';
import { alternating, inTurn, record, type Reversal } from '../../state/undo.svelte.ts';
import { loanReversal } from '../portfolios/actions.ts';

const routes = api['saved-quotes'];

export type NewQuote = InferRequestType<typeof routes.$post>['json'];
type Edits = (QuoteChanges & { id: number })[];

const each = (quotes: readonly QuoteSummary[], changes: QuoteChanges): Edits =>
  quotes.map(({ id }) => ({ id, ...changes }));
const named = ({ name, borrower }: QuoteSummary): string => `“${name}” for ${borrower}`;

async function apply(edits: Edits): Promise<void> {
  await routes.$patch({ json: { edits } });
  await savedQuotes.refresh();
}

function edit(before: Edits, after: Edits, what: string, message?: string): Promise<void> {
  return inTurn(async () => {
    await apply(after);
    record({ what, reverse: alternating(apply, before, after) }, message);
  });
}

/** Takes back the adding of quotes. */
export function additionReversal(quotes: readonly QuoteSummary[]): Reversal {
  return alternating(apply, each(quotes, { deleted: true }), each(quotes, { deleted: false }));
}

/** Two reversals as one step. */
export function together(first: Reversal, second: Reversal): Reversal {
  return async () => together(await first(), await second());
}

export function variantsOf(borrower: string): QuoteSummary[] {
  return savedQuotes.value?.filter((quote) => quote.borrower === borrower) ?? [];
}

/** The first of `name(1)`, `name(2)` and so on that none of the borrower's variants has. */
export function unusedVariantName(borrower: string, name: (count: number) => string): string {
  const taken = new Set(variantsOf(borrower).map((quote) => quote.name));
  let count = 1;
  while (taken.has(name(count))) count++;
  return name(count);
}

/** The quote that it `replaces` is deleted in the same step. */
export function saveQuote(quote: NewQuote, replaces?: QuoteSummary): Promise<QuoteSummary> {
  return inTurn(async () => {
    const saved = await job(routes.$post({ json: quote }));
    const swap = (isSaved: boolean): Edits => [
      { id: saved.id, deleted: !isSaved },
      ...(replaces ? [{ id: replaces.id, deleted: isSaved }] : []),
    ];
    await apply(swap(true));
    record(
      { what: `saving ${named(saved)}`, reverse: alternating(apply, swap(false), swap(true)) },
      `Saved ${named(saved)}.`,
    );
    return saved;
  });
}

export function renameBorrower(from: string, borrower: string): Promise<void> {
  if (borrower === '') throw new Error('Give the borrower’s name.');
  const quotes = variantsOf(from);
  return edit(each(quotes, { borrower: from }), each(quotes, { borrower }), `the renaming of ${from}`);
}

export function renameVariant(quote: QuoteSummary, name: string): Promise<void> {
  if (name === '') throw new Error('Give the variant a name.');
  if (variantsOf(quote.borrower).some((other) => other.id !== quote.id && other.name === name)) {
    throw new Error(`${quote.borrower} already has a variant of that name.`);
  }
  return edit(each([quote], { name: quote.name }), each([quote], { name }), `the renaming of ${named(quote)}`);
}

export function setExpiry(quote: QuoteSummary, expires: string): Promise<void> {
  const what = `the change to the expiry of ${named(quote)}`;
  return edit(each([quote], { expires: quote.expires }), each([quote], { expires }), what);
}

export function deleteQuotes(quotes: readonly [QuoteSummary, ...QuoteSummary[]]): Promise<void> {
  const [first] = quotes;
  const them = quotes.length === 1 ? named(first) : `${format.count(quotes.length, 'quote')} for ${first.borrower}`;
  return edit(
    each(quotes, { deleted: false }),
    each(quotes, { deleted: true }),
    `the deletion of ${them}`,
    `Deleted ${them}.`,
  );
}

export function bookQuote(quote: QuoteSummary, request: BookingRequest): Promise<void> {
  return inTurn(async () => {
    const { portfolioId } = request;
    const { id: loanId, changeId } = await json(
      routes[':id'].book.$post({ param: { id: String(quote.id) }, json: request }),
    );
    await Promise.all([portfolios.refresh(), savedQuotes.refresh()]);
    const mark = alternating(
      apply,
      each([quote], { booking: null }),
      each([quote], { booking: { portfolioId, loanId } }),
    );
    const reverse = changeId === null ? mark : together(loanReversal(portfolioId, changeId), mark);
    const portfolio = portfolios.value?.find(({ id }) => id === portfolioId)?.name ?? '';
    record({ what: `the booking of ${named(quote)}`, reverse }, `Booked as loan ${loanId} of “${portfolio}”.`);
  });
}
