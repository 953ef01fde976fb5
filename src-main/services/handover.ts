import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { InputError, validated } from '../../src-engine/errors.ts';
import { bookBehaviourSchema } from '../../src-engine/loans/behaviour/book.ts';
import { loanSchema } from '../../src-engine/loans/loan.ts';
import { marketSchema } from '../../src-engine/market/market.ts';
import { parseMarket } from '../../src-engine/market/resolve.ts';
import { shockSizesSchema } from '../../src-engine/market/shocks.ts';
import { settingsSchema } from '../../src-engine/monte-carlo/settings.ts';
import { changeLoans, listLoans } from '../store/loans.ts';
import { createMarket, getMarket, listMarkets } from '../store/markets.ts';
import { createPortfolio, getPortfolio, listPortfolios, type Portfolio } from '../store/portfolios.ts';
import type { Store } from '../store/store.ts';

const KIND = 'loanwright-portfolio';
/** It rises with each field that an earlier version would drop: 2 has indices, steps and draws, and 3 attention and extra margins. */
const FORMAT = 3;
const LONGEST_NAME = 200;

const name = z.string().min(1).max(LONGEST_NAME);
const envelopeSchema = z.object({ kind: z.literal(KIND), format: z.int().min(1) });

/** All that a colleague needs to get the same digits. Results stay behind: they follow from this. */
const handoverSchema = envelopeSchema.extend({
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
});

type Handover = z.output<typeof handoverSchema>;

/** One portfolio with its market, as the text of a file. */
export function handOver(store: Store, portfolioId: number): string {
  const { name, currency, behaviour, settings, shockSizes, madeUp, marketId } = getPortfolio(store, portfolioId);
  const stored = marketId === null ? null : getMarket(store, marketId);
  return JSON.stringify({
    kind: KIND,
    format: FORMAT,
    portfolio: { name, currency, behaviour, settings, shockSizes, madeUp },
    market: stored && { name: stored.name, market: stored.market },
    loans: listLoans(store, portfolioId).map(({ loan }) => loan),
  } satisfies Handover);
}

function readHandover(text: string): Handover {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    if (text.includes(KIND)) throw new InputError('That portfolio file is damaged or cut short. Ask for it again.');
  }
  const envelope = envelopeSchema.safeParse(value);
  if (!envelope.success) {
    throw new InputError('That is not a Loanwright portfolio file. For a loan tape, use Import loans in a portfolio.');
  }
  if (envelope.data.format > FORMAT) {
    throw new InputError('That file was saved by a newer version of Loanwright. Install that version to open it.');
  }
  try {
    const handover = validated(handoverSchema, value, 'The file');
    if (handover.market) parseMarket(handover.market.market);
    return handover;
  } catch (error) {
    throw error instanceof InputError ? new InputError(`That portfolio file cannot be used: ${error.message}`) : error;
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
  const { portfolio, market, loans } = readHandover(text);
  return store.transaction(() => {
    const name = unusedName(portfolio.name, listPortfolios(store));
    const { id } = createPortfolio(store, { ...portfolio, name, marketId: market && keepMarket(store, market) });
    changeLoans(store, id, { put: loans });
    return getPortfolio(store, id);
  })();
}
