import { z } from 'zod';
import { isoDateSchema } from '../dates/calendar.ts';
import { behaviourOf } from '../loans/behaviour/book.ts';
import { PRESET_KEYS } from '../loans/behaviour/fields.ts';
import { type Behaviour, PRESET_NAMES, PRESETS, sameBehaviour } from '../loans/behaviour/presets.ts';
import { loanSchema } from '../loans/loan.ts';

export const MOST_OFFERS = 500;

/** In points. An offer whose price is nearer to 100 than this counts as at par. */
export const AT_PAR = 0.03;

const offerSchema = z.object({
  /** In the sheet. */
  row: z.int().min(1),
  loan: loanSchema,
  /** The margin that would bring this offer alone to par; null if none does. */
  impliedMargin: z.number().nullable(),
  /** In points: its price after the fit, with its fee, less 100. */
  error: z.number(),
});

/** The offers that a market's margins were fitted to. It is a record: the margins themselves are in the ratings. */
export const rateSheetSchema = z.object({
  source: z.string().max(2000),
  date: isoDateSchema,
  /** Of the offers that state none. */
  behaviour: z.enum(PRESET_KEYS),
  offers: z.array(offerSchema).min(1).max(MOST_OFFERS),
});

export type Offer = z.output<typeof offerSchema>;
export type RateSheet = z.output<typeof rateSheetSchema>;

/** What a quote must say if its borrower is of a kind that no offer on the sheet was priced for. */
export function otherBehaviourNotice(sheet: RateSheet | undefined, behaviour: Behaviour): string[] {
  if (sheet === undefined) return [];
  const usual = PRESETS[sheet.behaviour];
  if (sheet.offers.some(({ loan }) => sameBehaviour(behaviourOf(loan, usual), behaviour))) return [];
  const priced = sameBehaviour(usual, behaviour)
    ? 'whose offers state their own'
    : `which was fitted under ${PRESET_NAMES[sheet.behaviour]}`;
  return [
    `The borrower’s behaviour differs from that of the rate sheet, ${priced}. The fair rate allows for the difference.`,
  ];
}
