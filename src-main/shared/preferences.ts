import { z } from 'zod';
import { DAY_COUNTS } from '../../src-engine/dates/day-count.ts';
import { PRESET_KEYS } from '../../src-engine/loans/behaviour/fields.ts';
import { WINDOW_PRESET } from '../../src-engine/loans/behaviour/presets.ts';
import { presetOf } from '../../src-engine/loans/clauses/kinds.ts';
import { MOST_MONTHS } from '../../src-engine/loans/field-types.ts';
import { AMORTIZATIONS, FREQUENCIES } from '../../src-engine/loans/fields.ts';

const THEMES = ['system', 'light', 'dark'] as const;

/** The terms that a new quote or loan starts with. An import never takes them. */
const usualTermsSchema = z.object({
  termMonths: z.int().min(1).max(MOST_MONTHS),
  frequency: z.enum(FREQUENCIES),
  amortization: z.enum(AMORTIZATIONS),
  dayCount: z.enum(DAY_COUNTS),
  prepayment: z.string().refine((name) => presetOf(name) !== undefined, 'must name a preset, such as 3-2-1'),
});

export const preferencesSchema = z.object({
  theme: z.enum(THEMES),
  usualTerms: usualTermsSchema,
  /** How the borrowers of a new quote or portfolio act. */
  usualBehaviour: z.enum(PRESET_KEYS),
  /** The keys of the loan table's columns; null for the usual ones. */
  loanColumns: z.array(z.string().max(100)).max(100).nullable(),
  /** Whether the sample offers the steps to the user's own figures. */
  offersFirstSteps: z.boolean(),
});

export type Theme = (typeof THEMES)[number];
export type UsualTerms = z.output<typeof usualTermsSchema>;

/** What the user has chosen for the application as a whole. */
export interface Preferences extends z.output<typeof preferencesSchema> {
  /** The regional format, as a language tag; null to follow the system. */
  readonly locale: string | null;
}

export const DEFAULT_PREFERENCES: Preferences = {
  locale: null,
  theme: 'system',
  usualTerms: {
    termMonths: 120,
    frequency: 'monthly',
    amortization: 'annuity',
    dayCount: '30/360',
    prepayment: '5-4-3-2-1',
  },
  usualBehaviour: WINDOW_PRESET,
  loanColumns: null,
  offersFirstSteps: true,
};
