import type { Market } from '../../../src-engine/market/market.ts';
import type { Settings } from '../../../src-engine/monte-carlo/settings.ts';
import type { Case } from '../../../src-engine/validation/checks/check.ts';
import { type Formatter, listed } from '../../shared/format.ts';
import { type Check, CHECK_METHOD, type CheckResults, checksSummary, markOf } from '../../shared/labels/checks.ts';
import { type Column, isEmpty, type Table, table } from '../../shared/table.ts';
import { VERSION } from '../../version.ts';
import type { Block, Printout, Report } from '../report.ts';
import { marketFacts, marketWarnings } from './market-notes.ts';
import { plainReport } from './plain.ts';

export interface ChecksReportInput {
  readonly results: CheckResults;
  readonly market: Market;
  readonly settings: Settings;
  readonly locale?: string;
}

const TITLE = 'Model checks';

const VERDICT_COLUMNS: readonly Column<Check | Case>[] = [
  { key: 'figure', label: 'Figure', kind: 'number', value: ({ figure }) => figure },
  { key: 'tolerance', label: 'Tolerance', kind: 'number', value: ({ tolerance }) => tolerance },
  { key: 'result', label: 'Result', kind: 'text', value: markOf },
];

function summaryTable(checks: readonly Check[]): Table {
  return table<Check>('Checks', checks, [
    { key: 'check', label: 'Check', kind: 'text', value: ({ name }) => name },
    { key: 'worstCase', label: 'Nearest to failing', kind: 'text', value: ({ worstCase }) => worstCase },
    { key: 'unit', label: 'Unit', kind: 'text', value: ({ unit }) => unit },
    ...VERDICT_COLUMNS,
  ]);
}

function casesTable(title: string, cases: readonly Case[]): Table {
  return table<Case>(title, cases, [
    { key: 'case', label: 'Case', kind: 'text', value: ({ label }) => label },
    { key: 'simulated', label: 'Simulated', kind: 'number', value: ({ simulated }) => simulated },
    { key: 'expected', label: 'Expected', kind: 'number', value: ({ expected }) => expected },
    { key: 'standardError', label: 'Error', kind: 'number', value: ({ standardError }) => standardError },
    ...VERDICT_COLUMNS,
  ]);
}

function printout(
  { results, market, settings }: ChecksReportInput,
  notes: readonly string[],
  format: Formatter,
): Printout {
  const run = `${format(settings.paths, 'integer')} paths, seed ${settings.seed}, Loanwright ${VERSION}`;
  const subtitle = `${market.currency} market of ${format(market.valuationDate, 'date')}`;
  const summary: Block[] = [
    { type: 'title', kicker: '', title: TITLE, subtitle },
    { type: 'warning', lines: marketWarnings(market) },
    { type: 'text', text: checksSummary(results), size: 'lead' },
    { type: 'table', table: summaryTable(results.checks) },
    ...notes.map((text): Block => ({ type: 'text', text, size: 'small' })),
    { type: 'facts', title: 'What was checked', facts: [...marketFacts(market, format), ['Simulation', run]] },
  ];
  const details = results.checks.flatMap(({ name, unit, help, cases }): Block[] => [
    { type: 'table', table: casesTable(`${name}, in ${unit}`, cases) },
    { type: 'text', text: help, size: 'small' },
  ]);
  return { title: TITLE, footer: `${TITLE} · ${subtitle}`, sections: [{ blocks: summary }, { blocks: details }] };
}

export function checksReport(input: ChecksReportInput): Report {
  const { results, market, settings, locale } = input;
  const { checks, notApplicable } = results;
  const notes = [
    CHECK_METHOD,
    ...(notApplicable.length > 0 ? [`This market has nothing to test for: ${listed(notApplicable)}.`] : []),
  ];
  const warnings = marketWarnings(market);
  const all = checks.flatMap(({ name, cases }) => cases.map((each) => ({ ...each, label: `${name}: ${each.label}` })));
  const schemes = checks.find(({ id }) => id === 'smallestSpread')?.cases.filter(({ counts }) => !counts) ?? [];
  const failed = all.filter(({ passed, counts }) => counts && !passed);
  const inTerminal = [
    table('Smallest spread under each scheme', schemes, [
      { key: 'case', label: 'Case', kind: 'text', value: ({ label }) => label },
      { key: 'figure', label: 'bp', kind: 'number', value: ({ figure }) => figure },
    ]),
    summaryTable(checks),
    casesTable('Failed cases', failed),
  ].filter((each) => !isEmpty(each));
  return {
    ...plainReport({
      title: TITLE,
      json: {
        ...results,
        valuationDate: market.valuationDate,
        illustrative: market.illustrative,
        settings,
        version: VERSION,
      },
      tables: [summaryTable(checks), casesTable('Cases', all)],
      warnings,
      notes,
      locale,
    }),
    text: () => [...inTerminal, ...warnings, ...notes.slice(1), checksSummary(results)],
    printout: (format) => printout(input, notes, format),
  };
}
