import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { InputError, validated } from '../../src-engine/errors.ts';
import { bookBehaviourSchema } from '../../src-engine/loans/behaviour/book.ts';
import { loanSchema } from '../../src-engine/loans/loan.ts';
import { checkLoan } from '../../src-engine/loans/resolve.ts';
import { marketSchema } from '../../src-engine/market/market.ts';
import { parseMarket } from '../../src-engine/market/resolve.ts';
import { shockSizesSchema } from '../../src-engine/market/shocks.ts';
import { settingsSchema } from '../../src-engine/monte-carlo/settings.ts';
import { type QuoteRecord, quoteRecordSchema, QUOTES_FILE_KIND } from '../shared/saved-quote.ts';
import { changeLoans, listLoans } from '../store/loans.ts';
import { createMarket, getMarket, listMarkets } from '../store/markets.ts';
import { createPortfolio, getPortfolio, listPortfolios, type Portfolio } from '../store/portfolios.ts';
import { createQuote, listQuotes, type SavedQuote } from '../store/quotes.ts';
import type { Store } from '../store/store.ts';

const KIND = 'loanwright-portfolio';
const KINDS = {
  [KIND]: { noun: 'portfolio file', otherwise: ' For a loan tape, use Import loans in a portfolio.' },
  [QUOTES_FILE_KIND]: { noun: 'file of quotes', otherwise: '' },
};
/**
 * It rises with each field that an earlier version would drop: 2 has indices, steps and draws, 3 attention and extra margins,
 * and 4 quotes, risk weights and the bank's assumptions.
 */
const FORMAT = 4;
const LONGEST_NAME = 200;

const name = z.string().min(1).max(LONGEST_NAME);

/** All that a colleague needs to get the same digits. Results stay behind: they follow from this. */
const handoverSchema = z.object({
  portfolio: z.object({
    name,
    currency: marketSchema.shape.currency,
    behaviour: bookBehaviourSchema,
    settings: settingsSchema,
    shockSizes: shockSizesSchema.nullable(),
    madeUp: z.boolean(),
  }),
  market: z.object({ name, market: marketSchema }).nullable(),
  loans: z.array(loanSchema),
  /** Those that were booked to it. */
  quotes: z.array(quoteRecordSchema.extend({ loanId: z.string().max(200) })).default([]),
});

const quotesFileSchema = z.object({ quotes: z.array(quoteRecordSchema) });

type Kind = keyof typeof KINDS;
type Handover = z.output<typeof handoverSchema>;
type FileContent = z.output<typeof quotesFileSchema> & Partial<Pick<Handover, 'market'>>;

/** Without its id and booking, which mean nothing in a colleague's data. */
function recordOf(quote: SavedQuote): QuoteRecord {
  return quoteRecordSchema.parse(quote);
}

/** One portfolio with its market and the quotes that were booked to it, as the text of a file. */
export function handOver(store: Store, portfolioId: number): string {
  const { name, currency, behaviour, settings, shockSizes, madeUp, marketId } = getPortfolio(store, portfolioId);
  const stored = marketId === null ? null : getMarket(store, marketId);
  const content: Handover = {
    portfolio: { name, currency, behaviour, settings, shockSizes, madeUp },
    market: stored && { name: stored.name, market: stored.market },
    loans: listLoans(store, portfolioId).map(({ loan }) => loan),
    quotes: listQuotes(store).flatMap((quote) =>
      quote.booking?.portfolioId === portfolioId ? { ...recordOf(quote), loanId: quote.booking.loanId } : [],
    ),
  };
  return JSON.stringify({ kind: KIND, format: FORMAT, ...content });
}

/** The quotes of one borrower, or all that are not booked, as the text of a file. */
export function handOverQuotes(store: Store, borrower?: string): string {
  const quotes = listQuotes(store).filter((quote) =>
    borrower === undefined ? quote.booking === null : quote.borrower === borrower,
  );
  if (quotes.length === 0) throw new InputError('There is no such quote to hand over.');
  return JSON.stringify({ kind: QUOTES_FILE_KIND, format: FORMAT, quotes: quotes.map(recordOf) });
}

function readFile<Schema extends z.ZodType<FileContent>>(text: string, kind: Kind, schema: Schema): z.output<Schema> {
  const { noun, otherwise } = KINDS[kind];
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    if (text.includes(kind)) throw new InputError(`That ${noun} is damaged or cut short. Ask for it again.`);
  }
  const envelope = z.object({ kind: z.literal(kind), format: z.int().min(1) }).safeParse(value);
  if (!envelope.success) throw new InputError(`That is not a Loanwright ${noun}.${otherwise}`);
  if (envelope.data.format > FORMAT) {
    throw new InputError('That file was saved by a newer version of Loanwright. Install that version to open it.');
  }
  try {
    const content = validated(schema, value, 'The file');
    if (content.market) parseMarket(content.market.market);
    for (const { market, loan } of content.quotes) {
      parseMarket(market);
      checkLoan(loan);
    }
    return content;
  } catch (error) {
    throw error instanceof InputError ? new InputError(`That ${noun} cannot be used: ${error.message}`) : error;
  }
}

function unusedName(wanted: string, others: readonly { readonly name: string }[]): string {
  const taken = new Set(others.map((other) => other.name));
  let candidate = wanted;
  for (let n = 2; taken.has(candidate); n++) candidate = `${wanted.slice(0, LONGEST_NAME - 10)} (${n})`;
  return candidate;
}

/** The same market is not stored twice, and one that differs never replaces the user's own. */
function keepMarket(store: Store, { name, market }: NonNullable<Handover['market']>): number {
  const markets = listMarkets(store);
  const same = markets.find((stored) => isDeepStrictEqual(stored.market, market));
  return (same ?? createMarket(store, unusedName(name, markets), market)).id;
}

/** Adds what `handOver` wrote as a new portfolio: all of it, or nothing. */
export function takeIn(store: Store, text: string): Portfolio {
  const { portfolio, market, loans, quotes } = readFile(text, KIND, handoverSchema);
  return store.transaction(() => {
    const name = unusedName(portfolio.name, listPortfolios(store));
    const { id } = createPortfolio(store, { ...portfolio, name, marketId: market && keepMarket(store, market) });
    changeLoans(store, id, { put: loans });
    for (const { loanId, ...quote } of quotes) createQuote(store, quote, { portfolioId: id, loanId });
    return getPortfolio(store, id);
  })();
}

/** Adds what `handOverQuotes` wrote, except the quotes that are here already. Returns those that it added. */
export function takeInQuotes(store: Store, text: string): SavedQuote[] {
  const { quotes } = readFile(text, QUOTES_FILE_KIND, quotesFileSchema);
  return store.transaction(() => {
    const own = listQuotes(store);
    const isHere = ({ createdAt, figures }: QuoteRecord): boolean =>
      own.some((quote) => quote.createdAt === createdAt && isDeepStrictEqual(quote.figures, figures));
    return quotes.filter((quote) => !isHere(quote)).map((quote) => createQuote(store, quote));
  })();
}
