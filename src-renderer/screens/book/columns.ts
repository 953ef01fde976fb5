import { LOAN_FIELDS } from '../../../src-engine/loans/fields.ts';
import { clauseName } from '../../../src-main/shared/labels/clauses.ts';
import { FIGURES } from '../../../src-main/shared/labels/figures.ts';
import { BLANK, format } from '../../lib/format.ts';
import type { GridColumn } from '../../ui/types.ts';
import { type Line, type Sum, type SummedFigure, sumOf } from './lines.ts';

export interface LoanColumn extends GridColumn {
  readonly text: (line: Line) => string;
  readonly sortKey: (line: Line) => number | string | undefined;
  /** The cell of a group or of the total. */
  readonly total?: (sum: Sum) => string;
  /** It comes from the run, so it is out of date for a loan that has changed since. */
  readonly ofRun?: boolean;
}

export const clauseText = (clause: string | undefined): string => (clause === undefined ? BLANK : clauseName(clause));

export const rateText = (rate: number | undefined): string => format.percent(rate, 3);

function textColumn(field: 'id' | 'borrower' | 'rating', width: number, grow: number): LoanColumn {
  const sortKey = ({ terms }: Line): string | undefined => terms[field];
  return { key: field, label: LOAN_FIELDS[field].label, width, grow, sortKey, text: (line) => sortKey(line) ?? BLANK };
}

function figureColumn(name: SummedFigure, width: number): LoanColumn {
  const { label, help, unit } = FIGURES[name];
  const write = (value: number | undefined): string => format.number(value, unit === 'money' ? 0 : 2);
  return {
    key: name,
    label,
    help,
    width,
    numeric: true,
    ofRun: true,
    sortKey: ({ result }) => result?.[name],
    text: ({ result }) => write(result?.[name]),
    total: (sum) => write(sum[name]),
  };
}

const TERMS: readonly LoanColumn[] = [
  {
    key: 'rate',
    label: 'Rate',
    help: LOAN_FIELDS.rate.help,
    width: 68,
    numeric: true,
    sortKey: ({ terms }) => terms.rate,
    text: ({ terms }) => rateText(terms.rate),
    total: ({ rate }) => rateText(rate),
  },
  {
    key: 'maturity',
    label: 'Maturity',
    width: 104,
    numeric: true,
    sortKey: ({ terms }) => (terms.maturity === undefined ? undefined : Date.parse(terms.maturity)),
    text: ({ terms }) => format.date(terms.maturity),
  },
  {
    key: 'prepayment',
    label: 'Clause',
    help: LOAN_FIELDS.prepayment.help,
    width: 84,
    grow: 6,
    sortKey: ({ terms }) => terms.prepayment,
    text: ({ terms }) => clauseText(terms.prepayment),
  },
  textColumn('rating', 58, 0.5),
];

/** An amount's column is as wide as its total needs. */
function amountWidth(amount: number | undefined, least: number): number {
  return Math.max(least, 14 + 7.4 * format.money(amount).length);
}

/** Until a run has valued something, the amount lent stands in for the balance, and there are no results to show. */
export function loanColumns(lines: readonly Line[]): LoanColumn[] {
  const sum = sumOf(lines);
  // Where no loan names its borrower, the ID is all that tells them apart, and gets the room.
  const names = lines.some(({ terms }) => terms.borrower)
    ? [textColumn('id', 88, 1), textColumn('borrower', 90, 6)]
    : [textColumn('id', 150, 3)];
  if (sum.balance === undefined) {
    const lent: LoanColumn = {
      key: 'principal',
      label: LOAN_FIELDS.principal.label,
      help: LOAN_FIELDS.principal.help,
      width: amountWidth(sum.principal, 110),
      numeric: true,
      sortKey: ({ terms }) => terms.principal,
      text: ({ terms }) => format.money(terms.principal),
      total: ({ principal }) => format.money(principal),
    };
    return [...names, lent, ...TERMS];
  }
  return [
    ...names,
    figureColumn('balance', amountWidth(sum.balance, 80)),
    ...(sum.undrawn ? [figureColumn('undrawn', amountWidth(sum.undrawn, 80))] : []),
    ...TERMS,
    { ...figureColumn('value', amountWidth(sum.value, 90)), optional: true },
    { ...figureColumn('accruedInterest', amountWidth(sum.accruedInterest, 72)), label: 'Accrued', optional: true },
    figureColumn('price', 62),
    { ...figureColumn('optionValue', amountWidth(sum.optionValue, 92)), label: 'Option cost' },
    { ...figureColumn('duration', 72), help: `In years. ${FIGURES.duration.help}` },
  ];
}
