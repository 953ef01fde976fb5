import type { MonthFlows } from '../../../src-engine/pricing/projection/totals.ts';

export type MonthFigure = Exclude<keyof MonthFlows, 'date'>;

/** In the order of a table's columns. */
export const MONTH_FIGURES: Readonly<Record<MonthFigure, { readonly label: string; readonly help: string }>> = {
  interest: { label: 'Interest', help: 'Paid by the loans that are still running.' },
  principal: { label: 'Scheduled principal', help: 'Repaid as the schedules have it, balloons included.' },
  prepaid: { label: 'Prepaid', help: 'Principal that is prepaid, without penalties.' },
  penalties: { label: 'Penalties', help: 'Paid on prepayments. A make-whole amount follows today’s forward rates.' },
  defaulted: { label: 'Defaulted', help: 'Principal that goes into default, counted on the payment that it misses.' },
  recoveries: { label: 'Recoveries', help: 'The part of the defaulted principal that comes back.' },
  drawn: { label: 'Drawn', help: 'Paid out on commitments and construction loans.' },
  balance: { label: 'Balance', help: 'Outstanding at the end.' },
};

export const INCOME_TITLE = 'Interest income over the next twelve months';

export const INCOME_BASIS =
  'Interest as it accrues on the loans now held, after expected prepayments and defaults. Nothing repaid is lent again, ' +
  'and penalties and funding costs are left out. A shock comes today and stays.';
