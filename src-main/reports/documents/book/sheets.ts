import type { ScenarioValue, Totals } from '../../../../src-engine/pricing/results.ts';
import { tagsIn } from '../../../shared/book/groups.ts';
import { counted, type Formatter } from '../../../shared/format.ts';
import { FIGURES } from '../../../shared/labels/figures.ts';
import { grid, isEmpty, type Table, table } from '../../../shared/table.ts';
import type { Sheet } from '../../report.ts';
import { creditTable, curveTable, indicesTable, marginsTable } from '../market-notes.ts';
import { rejectedTables } from '../plain.ts';
import { bookNotices, defaultsTable, importedTable, runFacts, warningsOf } from './assumptions.ts';
import { FIGURE_NAMES } from './columns.ts';
import { breakdown } from './groups.ts';
import { type BookReportInput, linesOf, valuedEntries } from './input.ts';
import { projectionSheets } from './projection.ts';
import { figuresTable, flowsCaveat, flowsTable, hasNegativeCost, NEGATIVE_COST, riskBase } from './summary.ts';
import { tapeTable } from './tape.ts';

function scenariosTable({ shocks = [], shifts = [], value }: Totals): Table {
  const scenarios: (ScenarioValue & { name: string; set: string; firstYearCpr?: number })[] = [
    ...shocks.map((shock) => ({ ...shock, set: 'Basel' })),
    ...shifts.map((shift) => ({
      ...shift,
      set: 'Parallel shift',
      name: `Rates ${shift.bp > 0 ? '+' : ''}${shift.bp} bp`,
    })),
  ];
  return table('Shocks', scenarios, [
    { key: 'name', label: 'Scenario', kind: 'text', value: ({ name }) => name },
    { key: 'set', label: 'Kind', kind: 'text', value: ({ set }) => set },
    { key: 'value', label: FIGURES.value.label, kind: 'money', value: (one) => one.value },
    { key: 'change', label: 'Change', kind: 'money', value: (one) => one.value - value },
    { key: 'without', label: FIGURES.valueWithoutOption.label, kind: 'money', value: (one) => one.valueWithoutOption },
    { key: 'cpr', label: FIGURES.firstYearCpr.label, kind: 'share', value: (one) => one.firstYearCpr },
  ]);
}

function keyRatesTable({ keyRateDurations = {} }: Totals): Table {
  const headings = [
    ['Term', 'text'],
    ['Duration, years', 'years'],
  ] as const;
  return grid('Duration by term', headings, Object.entries(keyRateDurations));
}

export function bookSheets(input: BookReportInput, format: Formatter): Sheet[] {
  const { name, market, book } = input;
  const { totals } = book;
  const present = (...tables: Table[]): Table[] => tables.filter((one) => !isEmpty(one));
  const about = `${counted(format, totals.loans, 'loan')} in ${market.currency}, valued on ${market.valuationDate}`;
  const factHeadings = [
    ['Assumption', 'text'],
    ['Value', 'text'],
  ] as const;
  const lines = linesOf(valuedEntries(input));
  const noRisk = ['Shocks', 'This run has no risk figures. On the command line, add --risk.'];
  return [
    {
      name: 'Summary',
      intro: [
        name,
        about,
        ...warningsOf(input, format),
        ...riskBase(totals, market.currency, format),
        ...(hasNegativeCost(totals) ? [NEGATIVE_COST] : []),
      ],
      tables: present(figuresTable('Totals', totals, FIGURE_NAMES), keyRatesTable(totals)),
    },
    { name: 'Loans', tables: [tapeTable({ ...input, keepRejected: false }, 'labels')] },
    {
      name: 'Breakdown',
      tables: [...(['rating', 'clause', 'maturity', 'rateType'] as const), ...tagsIn(lines)].map((by) =>
        breakdown(input, lines, by),
      ),
    },
    { name: 'Expected cash flows', tables: [flowsTable(totals)] },
    ...projectionSheets(totals),
    totals.shocks === undefined
      ? { name: 'Shocks', intro: noRisk, tables: [] }
      : { name: 'Shocks', tables: [scenariosTable(totals)] },
    {
      name: 'Assumptions',
      intro: ['Assumptions', flowsCaveat(market)],
      tables: present(
        grid('The run', factHeadings, runFacts(input, format)),
        importedTable(input, format),
        defaultsTable(input, format),
        curveTable(market),
        creditTable(market, format),
        marginsTable(market),
        indicesTable(market, input.rows),
      ),
    },
    ...present(...rejectedTables(book.rejected), bookNotices(input)).map((one) => ({ name: one.title, tables: [one] })),
  ];
}
