import { z } from 'zod';
import { isoDateSchema } from '../../src-engine/dates/calendar.ts';
import { InputError } from '../../src-engine/errors.ts';
import { draftSchema, type Loan } from '../../src-engine/loans/loan.ts';
import { movedTo } from '../../src-engine/loans/move.ts';
import { checkLoan } from '../../src-engine/loans/resolve.ts';
import { marketSchema } from '../../src-engine/market/market.ts';
import { settingsSchema } from '../../src-engine/monte-carlo/settings.ts';

/** Marks a file of quotes that are handed over. */
export const QUOTES_FILE_KIND = 'loanwright-quotes';
export const LONGEST_BORROWER = 500;
export const LONGEST_VARIANT = 200;

const nameOf = (most: number): z.ZodString => z.string().trim().min(1, 'must not be empty').max(most);
const solved = z.number().nullable().optional();

/** What is kept of a `Quote`. */
export const quotedFiguresSchema = z.object({
  pricedBy: z.enum(['rate', 'spread']).optional(),
  fairRate: z.number().nullable(),
  fairSpread: solved,
  instalment: z.number(),
  balloon: z.number(),
  optionValue: z.number(),
  surplus: z.number(),
  returnOnCapital: solved,
  hurdle: z.number().optional(),
  hurdleRate: solved,
  hurdleSpread: solved,
  illustrativeBank: z.literal(true).optional(),
});

/** What the user may change of a saved quote. */
export const quoteLabelsSchema = z.object({
  borrower: nameOf(LONGEST_BORROWER),
  /** Tells it from the borrower's other variants. */
  name: nameOf(LONGEST_VARIANT),
  /** The last day on which the offer holds. */
  expires: isoDateSchema,
});

/** One variant of a deal, with all that gives its figures again. */
export const quoteRecordSchema = quoteLabelsSchema.extend({
  /** It states its own behaviour, and takes its borrower from the record. */
  loan: draftSchema,
  marketName: z.string().max(200),
  market: marketSchema,
  settings: settingsSchema,
  figures: quotedFiguresSchema,
  version: z.string().max(50),
  madeUp: z.boolean(),
  createdAt: z.iso.datetime(),
});

export type QuotedFigures = z.output<typeof quotedFiguresSchema>;
export type QuoteLabels = z.output<typeof quoteLabelsSchema>;
export type QuoteRecord = z.output<typeof quoteRecordSchema>;

/** The same loan from another day on. Its term, first reset, steps and draws keep their distance from the start. */
export function startingOn(loan: Loan, start: string): Loan {
  if (start === loan.start) return loan;
  if (loan.payments !== undefined) {
    throw new InputError('The loan lists its own payments, so its start cannot be moved. Quote it anew.', 'start');
  }
  return { ...loan, ...movedTo(checkLoan(loan), start) };
}

/** A loan that was new when it was quoted is still new on another market's date: a start at once, or one that has passed, moves there. */
export function termsAsOf({ loan, market }: Pick<QuoteRecord, 'loan' | 'market'>, date: string): Loan {
  const { start = market.valuationDate } = loan;
  const moves = start === market.valuationDate || (start > market.valuationDate && start < date);
  return moves ? startingOn(loan, date) : loan;
}
