// The change report: why the value moved between two runs, by cause and by loan.
import { largestMoves, type LoanCauses } from '../../shared/book/causes.ts';
import type { ExplainedRuns } from '../../services/explaining.ts';
import { figurePairs } from '../../shared/book/run-figures.ts';
import { causesChart } from '../../shared/charts/history.ts';
import { counted, type Formatter, listed } from '../../shared/format.ts';
import { CAUSE_ORDER, CAUSE_WORDS, passedOverInWords, paymentsInWords } from '../../shared/labels/causes.ts';
import { DURATION_BASE } from '../../shared/labels/figures.ts';
import { type Cell, type Column, grid, type Table, table } from '../../shared/table.ts';
import type { Run } from '../../store/runs.ts';
import { VERSION } from '../../version.ts';
import type { Block, Printout, Report, Sheet } from '../report.ts';
import { illustrativeWarning, SAMPLE_WARNING } from './market-notes.ts';

export interface ChangeReportInput extends ExplainedRuns {
  readonly locale?: string;
}

const MOST_CAUSES_IN_BRIEF = 3;
/** With more, a page has no room for the borrowers. */
const MOST_CAUSES_BESIDE_NAMES = 8;

const changeOf = ({ before, after }: ExplainedRuns): number => after.totals.value - before.totals.value;

function nameOf({ before, after }: ExplainedRuns): string {
  return [...new Set([before.portfolioName, after.portfolioName])].join(' to ');
}

function periodOf({ before, after }: ExplainedRuns, format: Formatter): string {
  const when = ({ id, market }: Run): string => `${format(market.valuationDate, 'date')} (run ${id})`;
  return `From ${when(before)} to ${when(after)}, in ${after.market.currency}`;
}

function moneyIn({ after }: ExplainedRuns, format: Formatter): (amount: number) => string {
  return (amount) => `${after.market.currency}\u00a0${format(amount, 'money')}`;
}

function warningsOf({ before, after, passedOver }: ExplainedRuns, format: Formatter): string[] {
  return [
    ...(before.madeUp || after.madeUp ? [SAMPLE_WARNING] : []),
    ...new Set([after, before].flatMap(({ market }) => illustrativeWarning(market))),
    ...passedOver.map(({ cause, loans }) => passedOverInWords(cause, counted(format, loans, 'loan'))),
  ];
}

/** For a reader who reads nothing else. */
function inBrief(input: ExplainedRuns, format: Formatter): string {
  const [money, change] = [moneyIn(input, format), changeOf(input)];
  const largest = input.causes
    .filter(({ loans }) => loans > 0)
    .sort((one, other) => Math.abs(other.change) - Math.abs(one.change))
    .slice(0, MOST_CAUSES_IN_BRIEF)
    .map(
      (one) =>
        `${CAUSE_WORDS[one.cause].label.toLowerCase()} (${one.change > 0 ? '+' : ''}${format(one.change, 'money')})`,
    );
  const value = money(input.after.totals.value);
  if (largest.length === 0) return `The fair value is unchanged at ${value}.`;
  const causes = largest.length === 1 ? 'The cause is' : 'The largest causes are';
  const list = listed(largest);
  return `The fair value ${change < 0 ? 'fell' : 'rose'} by ${money(Math.abs(change))}, to ${value}. ${causes} ${list}.`;
}

function notesOf(input: ExplainedRuns, format: Formatter): string[] {
  const isOfMore = [input.before, input.after].some(
    ({ totals }) => totals.undrawn > 0 && totals.duration !== undefined,
  );
  return [paymentsInWords(input, moneyIn(input, format)) ?? [], CAUSE_ORDER, isOfMore ? DURATION_BASE : []].flat();
}

function causesTable({ before, after, causes }: ExplainedRuns): Table {
  const headings = [
    ['Cause', 'text'],
    ['Amount', 'money'],
    ['Loans', 'integer'],
    ['What changes', 'text'],
  ] as const;
  const level = ({ id, totals }: Run): Cell[] => [`Fair value, run ${id}`, totals.value, totals.loans, null];
  const steps = causes.map(({ cause, change, loans }) => [
    CAUSE_WORDS[cause].label,
    change,
    loans,
    CAUSE_WORDS[cause].help,
  ]);
  return grid('From one run to the other', headings, [level(before), ...steps], level(after));
}

function runsTable(title: string, { before, after }: ExplainedRuns, rows: Cell[][], ...more: string[]): Table {
  const headings = [`Run ${before.id}`, `Run ${after.id}`, ...more];
  return grid(
    title,
    [['', 'text'], ...headings.map((label) => [label, more.length > 0 ? 'money' : 'text'] as const)],
    rows,
  );
}

function figuresTable(input: ExplainedRuns): Table {
  const rows = figurePairs(input.before.totals, input.after.totals)
    .filter(({ before, after }) => (before ?? after) !== undefined)
    .map(({ label, kind, before, after, change }) => [
      label,
      ...[before, after, change].map((value) => ({ kind, value })),
    ]);
  return runsTable('Side by side', input, rows, 'Change');
}

function inputsTable(input: ExplainedRuns, format: Formatter): Table {
  const facts: [label: string, text: (run: Run) => string][] = [
    ['Portfolio', ({ portfolioName }) => portfolioName],
    ['Market', ({ marketName }) => marketName],
    ['Valuation date', ({ market }) => format(market.valuationDate, 'date')],
    ['Curve', ({ market }) => market.sources?.curve ?? ''],
    ['Loans not valued', ({ rejectedCount }) => format(rejectedCount, 'integer')],
    ['Simulation error', ({ totals }) => format(totals.standardError, 'money')],
    ['Paths and seed', ({ settings }) => `${format(settings.paths, 'integer')} paths, seed ${settings.seed}`],
    ['Version of Loanwright', ({ version }) => version],
  ];
  return runsTable(
    'Assumptions of the runs',
    input,
    facts.map(([label, text]) => [label, text(input.before), text(input.after)]),
  );
}

/** With a column for each cause that moved any loan. The total is the whole book's. */
function loansTable(title: string, input: ExplainedRuns, loans: readonly LoanCauses[], inFull: boolean): Table {
  const { before, after, causes } = input;
  const moved = causes.filter((one) => one.loans > 0);
  const hasNames = loans.some(({ borrower }) => borrower);
  const money = (key: string, label: string, total: number, value: Column<LoanCauses>['value']) =>
    ({ key, label, kind: 'money', total, value }) as const;
  const text = (key: 'id' | 'borrower', label: string, total: Cell) =>
    ({ key, label, kind: 'text', total, value: (loan: LoanCauses) => loan[key] }) as const;
  const columns = [
    text('id', 'ID', 'All loans'),
    ...(hasNames && (inFull || moved.length <= MOST_CAUSES_BESIDE_NAMES) ? [text('borrower', 'Borrower', null)] : []),
    money('before', `Run ${before.id}`, before.totals.value, (loan) => loan.before),
    ...moved.map(({ cause, change }) => money(cause, CAUSE_WORDS[cause].label, change, (loan) => loan.causes[cause])),
    ...(inFull ? [money('after', `Run ${after.id}`, after.totals.value, (loan) => loan.after)] : []),
    money('change', 'Change', changeOf(input), (loan) => loan.change),
  ];
  return table(
    title,
    loans,
    columns,
    columns.map(({ total }) => total),
  );
}

function printout(input: ExplainedRuns, format: Formatter): Printout {
  const { after, before, causes, loans } = input;
  const [name, period] = [nameOf(input), periodOf(input, format)];
  const largest = largestMoves(loans);
  const firstPage: Block[] = [
    { type: 'title', kicker: 'Change in fair value', title: name, subtitle: period },
    { type: 'warning', lines: warningsOf(input, format) },
    { type: 'text', size: 'lead', text: inBrief(input, format) },
    { type: 'chart', chart: causesChart(causes, after.market.currency) },
    { type: 'table', table: causesTable(input) },
    ...notesOf(input, format).map((text): Block => ({ type: 'text', size: 'small', text })),
  ];
  const secondPage = [figuresTable(input), inputsTable(input, format)];
  const moves = loansTable('Loans that moved most', input, largest, false);
  const mark = before.madeUp || after.madeUp ? ' · Made-up sample' : '';
  return {
    title: `Change in fair value: ${name}`,
    footer: `${period}${mark} · ${name}`,
    sections: [
      { blocks: firstPage },
      { blocks: secondPage.map((one) => ({ type: 'table', table: one })) },
      ...(largest.length > 0 ? [{ landscape: true, blocks: [{ type: 'table', table: moves } as const] }] : []),
    ],
  };
}

function sheets(input: ExplainedRuns, format: Formatter): Sheet[] {
  const intro = [nameOf(input), periodOf(input, format), ...warningsOf(input, format), ...notesOf(input, format)];
  return [
    { name: 'By cause', intro, tables: [causesTable(input), figuresTable(input)] },
    { name: 'By loan', tables: [loansTable('By loan', input, input.loans, true)] },
    {
      name: 'Assumptions',
      intro: ['Assumptions', `Made with Loanwright ${VERSION}.`],
      tables: [inputsTable(input, format)],
    },
  ];
}

export function changeReport(input: ChangeReportInput): Report {
  return {
    locale: input.locale,
    json: () => ({ causes: input.causes, loans: input.loans }),
    csv: () => loansTable('By loan', input, input.loans, true),
    text: () => [causesTable(input)],
    sheets: (format) => sheets(input, format),
    printout: (format) => printout(input, format),
  };
}
