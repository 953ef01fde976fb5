import { DAY_COUNTS } from '../dates/day-count.ts';
import { AMORTIZATIONS, BEHAVIOURS, FREQUENCIES, type Loan } from './loan.ts';

/** The fields that fit in one cell of a table or one control of a form. */
export type LoanField = Exclude<keyof Loan, 'payments' | 'assumed'>;

export type FieldValue = NonNullable<Loan[LoanField]>;

/** How a value is read and shown. A `percent` is held as a fraction; a `price` is per 100. */
export type FieldKind = 'text' | 'money' | 'percent' | 'price' | 'date' | 'months' | 'choice' | 'clause' | 'flag';

export interface FieldDescription {
  readonly label: string;
  readonly kind: FieldKind;
  /** One sentence for a loan officer. */
  readonly help: string;
  readonly choices?: readonly string[];
}

/** The source of import columns, form labels, report headers and the template's notes, in their order. */
export const LOAN_FIELDS: Readonly<Record<LoanField, FieldDescription>> = {
  id: { label: 'ID', kind: 'text', help: 'Your own reference for the loan; importing again updates by it.' },
  borrower: { label: 'Borrower', kind: 'text', help: 'Who owes the money.' },
  currency: { label: 'Currency', kind: 'text', help: 'A code such as USD; it must be the market’s.' },
  principal: { label: 'Amount lent', kind: 'money', help: 'The original amount, not today’s balance.' },
  rate: { label: 'Rate', kind: 'percent', help: 'The fixed annual interest rate.' },
  start: { label: 'Start', kind: 'date', help: 'The day on which the money is paid out.' },
  firstPayment: { label: 'First payment', kind: 'date', help: 'Needed only if it is not one period after the start.' },
  maturity: { label: 'Maturity', kind: 'date', help: 'The date of the last payment.' },
  termMonths: { label: 'Term', kind: 'months', help: 'Months to maturity; give this or the maturity.' },
  frequency: { label: 'Payments', kind: 'choice', choices: FREQUENCIES, help: 'How often the borrower pays.' },
  amortization: {
    label: 'Repayment',
    kind: 'choice',
    choices: AMORTIZATIONS,
    help: 'Annuity has level instalments, linear repays equal parts, and bullet repays all at the end.',
  },
  amortizationMonths: {
    label: 'Amortisation period',
    kind: 'months',
    help: 'The months over which it would repay, after any interest-only months; beyond the term, a balloon is left.',
  },
  interestOnlyMonths: { label: 'Interest only', kind: 'months', help: 'Months at the start that repay nothing.' },
  instalment: {
    label: 'Stated instalment',
    kind: 'money',
    help: 'An annuity’s payment of interest and principal, if the contract states one.',
  },
  dayCount: { label: 'Day count', kind: 'choice', choices: DAY_COUNTS, help: 'How days are counted for interest.' },
  balance: {
    label: 'Current balance',
    kind: 'money',
    help: 'Outstanding today, if not as scheduled; the remaining payments scale to it.',
  },
  prepayment: {
    label: 'Prepayment clause',
    kind: 'clause',
    help: 'When the borrower may cancel and at what cost, such as open, none, 5-4-3-2-1 or L(24),2%(12).',
  },
  anyDay: { label: 'Cancel on any day', kind: 'flag', help: 'Whether the borrower may also cancel between payments.' },
  rating: { label: 'Rating', kind: 'text', help: 'One of the market’s ratings, or one of your grades mapped to it.' },
  recovery: {
    label: 'Recovery',
    kind: 'percent',
    help: 'The share of the balance recovered after a default, if not the rating’s.',
  },
  behaviour: {
    label: 'Behaviour',
    kind: 'choice',
    choices: BEHAVIOURS,
    help: 'An optimal borrower waits for the best moment; a threshold borrower cancels once the gain passes the barrier.',
  },
  barrier: {
    label: 'Barrier',
    kind: 'percent',
    help: 'The gain, as a share of the balance, that it takes to move the borrower.',
  },
  cpr: { label: 'Turnover', kind: 'percent', help: 'The share of loans that prepay each year whatever rates do.' },
  fee: {
    label: 'Upfront fee',
    kind: 'percent',
    help: 'Paid at the start, as a share of the amount; it lowers a quote.',
  },
  marketPrice: {
    label: 'Given price',
    kind: 'price',
    help: 'A price per 100, without accrued interest, for which to find the option-adjusted spread.',
  },
};

export const LOAN_FIELD_NAMES = Object.keys(LOAN_FIELDS) as readonly LoanField[];

/** A loan that lists its own payments has no use for these. */
export const SCHEDULE_FIELDS: readonly LoanField[] = [
  'rate',
  'termMonths',
  'maturity',
  'frequency',
  'amortization',
  'amortizationMonths',
  'interestOnlyMonths',
  'instalment',
  'dayCount',
];

/** Either field of a pair will do, so giving one withdraws the other. */
export const ALTERNATIVES: Partial<Record<LoanField, LoanField>> = { termMonths: 'maturity', maturity: 'termMonths' };
