import type { FileRole, Reading } from '../../../src-main/importers/market/options.ts';
import { type Question, SHEET_BEHAVIOUR } from './questions.ts';

/** How the window asks for one kind of file. */
export interface FileWords {
  readonly title: string;
  readonly label: string;
  /** What it may hold. */
  readonly note: string;
  /** A few rows, to show what can be pasted or typed. */
  readonly example: string;
  readonly multiple?: boolean;
  /** Whether its reader can be told which column to read. */
  readonly hasColumns?: boolean;
  readonly action: string;
  readonly done: string;
  /** The market's tab that shows the result. */
  readonly tab: string;
  /** What is always asked, and what only if the user or the reader wants it. */
  readonly asked: readonly (keyof Reading)[];
  readonly advanced: readonly (keyof Reading)[];
  /** In place of the usual wording. */
  readonly questions?: Partial<Record<keyof Reading, Question>>;
}

export const FILES: Readonly<Record<FileRole, FileWords>> = {
  curve: {
    title: 'Import a curve',
    label: 'Curve',
    note: 'Treasury par yields, OIS or swap rates, zero rates or discount factors, as downloaded. Several files may make one curve.',
    example: '1Y  3.7%\n5Y  3.9%\n10Y  4.1%',
    multiple: true,
    action: 'Import',
    done: 'Curve imported.',
    tab: 'curve',
    hasColumns: true,
    asked: ['date', 'currency', 'curveKind'],
    advanced: ['curveUnit', 'compounding', 'dayCount', 'fixedFrequency', 'dateOrder'],
  },
  swaptions: {
    title: 'Calibrate to swaptions',
    label: 'Swaption volatilities',
    note: 'At the money: a matrix with expiries down and swap lengths across, or a list.',
    example: 'Expiry\t2Y\t5Y\t10Y\n1Y\t95\t88\t82\n5Y\t88\t85\t83',
    action: 'Calibrate',
    done: 'Volatility calibrated.',
    tab: 'volatility',
    hasColumns: true,
    asked: [],
    advanced: [
      'swaptionType',
      'swaptionUnit',
      'shift',
      'model',
      'factors',
      'displacement',
      'leastExpiryMonths',
      'mostEndYears',
      'dateOrder',
    ],
  },
  credit: {
    title: 'Import credit figures',
    label: 'Credit figures',
    note: 'By rating or by name: spreads, yields beside a government column, CDS quotes or cumulative default rates.',
    example: 'Rating\tSpread (bp)\nA\t75\nBBB\t120',
    multiple: true,
    action: 'Import',
    done: 'Credit figures imported.',
    tab: 'ratings',
    hasColumns: true,
    asked: ['recovery', 'margin', 'addCredit'],
    advanced: ['creditKind', 'creditUnit', 'creditHorizon', 'dateOrder'],
  },
  spreadVolatility: {
    title: 'Fit spread volatility',
    label: 'Spread history or option prices',
    note: 'Dates down and ratings across; or columns headed rating, type, expiry, term, strike and price.',
    example:
      'Rating\tType\tExpiry\tTerm\tStrike\tPrice\nBB\tloan option\t2Y\t5Y\t6.5%\t2.9%\nBB\tcap\t1Y\t4Y\t7%\t1.4%',
    action: 'Fit',
    done: 'Spread volatility fitted.',
    tab: 'ratings',
    asked: [],
    advanced: ['historyYears', 'priceUnit', 'dateOrder'],
  },
  migration: {
    title: 'Import a transition matrix',
    label: 'Transition matrix',
    note: 'One-year chances of moving between ratings, as an agency publishes them, with a column for default.',
    example: 'From\tA\tBBB\tD\nA\t93.5\t6.4\t0.1\nBBB\t4.2\t95.5\t0.3',
    action: 'Import',
    done: 'Rating migration turned on.',
    tab: 'migration',
    asked: [],
    advanced: [],
  },
  prepayments: {
    title: 'Fit behaviour to prepayments',
    label: 'Prepayment rates',
    note: 'The share of loans that prepaid in a year, by how far their rate stood above the rate for a new loan.',
    example: 'Incentive (bp)\tCPR\n-100\t5%\n0\t12%\n100\t45%',
    action: 'Fit',
    done: 'Behaviour fitted.',
    tab: 'prepayments',
    asked: ['rating', 'termMonths', 'amortization', 'behaviour'],
    advanced: ['incentiveUnit', 'prepaymentUnit'],
  },
  rateSheet: {
    title: 'Fit margins to a rate sheet',
    label: 'Rate sheet',
    note: 'A row for each offer: rating, term, and rate or index and spread. Add any other column of a loan, such as its prepayment clause or fee.',
    example: 'Rating\tTerm\tRate\tPrepayment\nA\t5Y\t5.9%\t3-2-1\nBBB\t10Y\t6.75%\topen',
    action: 'Fit',
    done: 'Margins fitted to the rate sheet.',
    tab: 'rate-sheet',
    asked: ['behaviour'],
    advanced: ['termUnit', 'rateUnit', 'dateOrder'],
    questions: { behaviour: SHEET_BEHAVIOUR },
  },
};
