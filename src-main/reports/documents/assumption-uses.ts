import type { AssumptionUse } from '../../../src-engine/loans/assumptions.ts';
import { LOAN_FIELDS } from '../../../src-engine/loans/fields.ts';
import { fieldCell } from '../../shared/book/columns.ts';
import { counted, type Formatter } from '../../shared/format.ts';
import { BASIS_WORDS, VARIES } from '../../shared/labels/assumptions.ts';
import { type CellKind, type Column, type Table, table } from '../../shared/table.ts';

const KINDS: Partial<Record<string, CellKind>> = { percent: 'exactPercent', money: 'cents', date: 'date' };

function valueText({ field, value }: AssumptionUse, format: Formatter): string {
  return value === undefined ? '' : format(fieldCell(field, value), KINDS[LOAN_FIELDS[field].kind]);
}

const termText = (use: AssumptionUse, format: Formatter): string =>
  `${LOAN_FIELDS[use.field].label.replace(/^\p{Lu}(?!\p{Lu})/u, (first) => first.toLowerCase())} ${valueText(use, format)}`.trim();

/** One sentence, or none if no default was used. */
export function defaultsInWords(uses: readonly AssumptionUse[], format: Formatter): string[] {
  const parts = uses.map((use) => `${termText(use, format)} (${counted(format, use.loans, 'loan')})`);
  return parts.length === 0 ? [] : [`Defaults used: ${parts.join(', ')}.`];
}

/** A sentence for each assumption of an import. Without a `currency`, balances are left out. */
export function importedInWords(uses: readonly AssumptionUse[], format: Formatter, currency?: string): string[] {
  return uses.map((use) => {
    const balance = currency === undefined ? '' : `, ${currency}\u00a0${format(use.balance, 'money')}`;
    return `Assumed: ${termText(use, format)}, ${BASIS_WORDS[use.basis]} (${counted(format, use.loans, 'loan')}${balance}).`;
  });
}

export function usesTable(title: string, uses: readonly AssumptionUse[], format: Formatter): Table {
  const how: Column<AssumptionUse> = {
    key: 'basis',
    label: 'How',
    kind: 'text',
    value: ({ basis }) => BASIS_WORDS[basis],
  };
  return table(title, uses, [
    { key: 'field', label: 'Field', kind: 'text', value: ({ field }) => LOAN_FIELDS[field].label },
    { key: 'value', label: 'Taken as', kind: 'text', value: (use) => valueText(use, format) || VARIES },
    ...(uses.every(({ basis }) => basis === 'default') ? [] : [how]),
    { key: 'loans', label: 'Loans', kind: 'integer', value: ({ loans }) => loans },
    { key: 'balance', label: 'Balance', kind: 'money', value: ({ balance }) => balance },
  ]);
}
