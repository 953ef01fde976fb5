import { groupBy } from '../../../src-engine/group-by.ts';
import { byKind, type Rejection } from '../../../src-engine/loans/rejection.ts';
import type { Chart } from '../../shared/charts/chart.ts';
import { faultInWords, fieldLabel } from '../../shared/labels/faults.ts';
import { type Column, grid, isEmpty, type Table, table } from '../../shared/table.ts';
import { VERSION } from '../../version.ts';
import type { Block, Report } from '../report.ts';

export interface PlainReportInput {
  readonly title: string;
  readonly subtitle?: string;
  readonly json: unknown;
  /** CSV holds the first. The others are left out while they are empty. */
  readonly tables: readonly Table[];
  /** What must be read first, such as that the market is made up. */
  readonly warnings?: readonly string[];
  readonly notes?: readonly string[];
  /** Only the PDF has them. */
  readonly charts?: readonly Chart[];
  readonly locale?: string;
}

const MOST_UPRIGHT_COLUMNS = 7;

/** The rows with errors, and apart from them the loans that are no longer outstanding. */
export function rejectedTables(rejected: readonly Rejection[]): Table[] {
  const { errors, ended } = byKind(rejected);
  const columns: Column<Rejection>[] = [
    { key: 'row', label: 'Row', kind: 'integer', value: ({ row }) => row },
    { key: 'id', label: 'ID', kind: 'text', value: ({ id }) => id },
    { key: 'field', label: 'Field', kind: 'text', value: ({ field }) => fieldLabel(field) },
    { key: 'message', label: 'Reason', kind: 'text', value: faultInWords },
  ];
  const withoutField = columns.filter(({ key }) => key !== 'field');
  return [table('Rejected rows', errors, columns), table('No longer outstanding', ended, withoutField)];
}

interface Noted {
  readonly id: string;
  readonly notices: readonly string[];
}

/** Each notice once, with the IDs of the loans that have it. */
export function idsByNotice(loans: readonly Noted[]): [notice: string, ids: string[]][] {
  const pairs = loans.flatMap(({ id, notices }) => notices.map((notice) => ({ id, notice })));
  return [...groupBy(pairs, ({ notice }) => notice)].map(([notice, some]) => [notice, some.map(({ id }) => id)]);
}

/** A row for each notice of each loan. */
export function noticesTable(loans: readonly Noted[]): Table {
  const headings = [
    ['Loan', 'text'],
    ['Notice', 'text'],
  ] as const;
  return grid(
    'Notices',
    headings,
    loans.flatMap(({ id, notices }) => notices.map((notice) => [id, notice])),
  );
}

/** Blocks two abreast. */
export function inPairs(blocks: readonly Block[]): Block[] {
  return blocks.flatMap((block, index): Block[] =>
    index % 2 === 0 ? [{ type: 'columns', columns: [[block], blocks.slice(index + 1, index + 2)] }] : [],
  );
}

/** Every format from a few tables, for a command that needs no layout of its own. */
export function plainReport(input: PlainReportInput): Report {
  const { title, subtitle = '', warnings = [], notes = [], charts = [] } = input;
  const [first = grid(title, [], []), ...others] = input.tables;
  const tables = (): Table[] => [first, ...others.filter((other) => !isEmpty(other))];
  const remarks = [subtitle, ...warnings, ...notes].filter((line) => line !== '');
  return {
    locale: input.locale,
    json: () => input.json,
    csv: () => first,
    text: () => [...tables(), ...warnings, ...notes],
    sheets: () => [
      ...tables().map((one) => ({ name: one.title, tables: [one] })),
      { name: 'Notes', intro: [title, ...remarks, `Made with Loanwright ${VERSION}.`], tables: [] },
    ],
    printout: () => ({
      title,
      footer: `${title} · Loanwright ${VERSION}`,
      sections: [
        {
          landscape: tables().some(({ columns }) => columns.length > MOST_UPRIGHT_COLUMNS),
          blocks: [
            { type: 'title', kicker: '', title, subtitle },
            { type: 'warning', lines: warnings },
            ...inPairs(charts.map((chart) => ({ type: 'chart', chart }))),
            ...tables().map((one): Block => ({ type: 'table', table: one })),
            ...notes.map((text): Block => ({ type: 'text', text, size: 'small' })),
          ],
        },
      ],
    }),
  };
}
