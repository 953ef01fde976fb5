import { figureColumn, LOAN_COLUMNS, type LoanColumn, termColumn } from '../../../src-main/shared/book/columns.ts';
import { CHANCE_WITHIN_YEAR } from '../../../src-main/shared/labels/call-list.ts';
import type { Cell } from '../../../src-main/shared/table.ts';
import type { Line } from './lines.ts';

export interface OfferedColumn extends Omit<LoanColumn, 'key' | 'value'> {
  /** Stored preferences hold these, so none may be renamed. */
  readonly key: LoanColumn['key'] | 'cancelWithinYear';
  readonly value: (line: Line) => Cell;
}

/** All that the table of loans can show, in the order in which it does. */
export const OFFERED_COLUMNS: readonly OfferedColumn[] = [
  ...(['id', 'borrower', 'product', 'officer', 'branch'] as const).map(termColumn),
  LOAN_COLUMNS.principal,
  figureColumn('balance'),
  figureColumn('undrawn'),
  LOAN_COLUMNS.rate,
  LOAN_COLUMNS.index,
  termColumn('spread'),
  termColumn('maturity'),
  LOAN_COLUMNS.prepayment,
  termColumn('rating'),
  termColumn('extraMargin'),
  ...(['value', 'accruedInterest', 'price', 'optionValue'] as const).map(figureColumn),
  LOAN_COLUMNS.duration,
  ...(['dv01', 'firstYearCpr', 'gainWithinYear'] as const).map(figureColumn),
  {
    key: 'cancelWithinYear',
    ...CHANCE_WITHIN_YEAR,
    kind: 'share',
    ofRun: true,
    value: ({ result }) => result?.cancelWithinYear,
  },
];
