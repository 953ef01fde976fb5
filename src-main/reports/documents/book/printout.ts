import type { Assumption } from '../../../../src-engine/loans/assumptions.ts';
import { figureColumn, type LoanColumn, loanColumns } from '../../../shared/book/columns.ts';
import { type DimensionName, tagsIn } from '../../../shared/book/groups.ts';
import type { BookLine } from '../../../shared/book/lines.ts';
import {
  curveChart,
  keyRateChart,
  runOffChart,
  shiftChart,
  speedByShiftChart,
  speedByYearChart,
} from '../../../shared/charts/book.ts';
import { counted, type Formatter } from '../../../shared/format.ts';
import { type FigureName, FIGURES, PRICE_FORMULA } from '../../../shared/labels/figures.ts';
import { type Cell, isEmpty, type Table, table } from '../../../shared/table.ts';
import type { Block, Printout, Section, Tile } from '../../report.ts';
import { defaultsInWords } from '../assumption-uses.ts';
import { creditTable, indicesTable, marginsTable } from '../market-notes.ts';
import { inPairs, rejectedTables } from '../plain.ts';
import { bookNotices, defaultsOf, defaultsTable, importedTable, runFacts, warningsOf } from './assumptions.ts';
import { filled } from './columns.ts';
import { breakdown } from './groups.ts';
import { type BookReportInput, type Entry, linesOf, valuedEntries } from './input.ts';
import { projectionBlocks } from './projection.ts';
import { callList, figuresTable, FLOWS_CAVEAT, inBrief, shocksTable, totalOf, totalRow } from './summary.ts';

const RISK_FIGURES: readonly FigureName[] = [
  'duration',
  'convexity',
  'dv01',
  'spreadDuration',
  'volatilitySensitivity',
  'barrierSensitivity',
  'turnoverSensitivity',
  'optionAdjustedSpread',
];

/** What the first page has room for. */
const MOST_GROUPS = 7;
/** Beyond this, the loans that share a notice are counted. The workbook lists each. */
const MOST_LOANS_A_NOTICE = 10;

/** No block for an empty table. */
const tabled = (one: Table): Block[] => (isEmpty(one) ? [] : [{ type: 'table', table: one }]);
const note = (text: string): Block => ({ type: 'text', text, size: 'small' });

function tiles({ book: { totals }, market: { currency } }: BookReportInput, format: Formatter): Tile[] {
  const tile = (name: FigureName, detail: string): Tile => ({
    label: FIGURES[name].label,
    value: format(totalOf(totals, name), FIGURES[name].unit),
    detail,
  });
  const money = (amount: number): string => format(amount, 'money');
  return [
    tile('balance', totals.undrawn > 0 ? `${currency}, and ${money(totals.undrawn)} undrawn` : currency),
    tile('value', `${currency}, with ${money(totals.accruedInterest)} of accrued interest`),
    tile('price', `per 100 ${totals.undrawn > 0 ? 'committed' : 'of balance'}, without accrued`),
    tile('optionValue', `${currency}, from ${money(totals.valueWithoutOption)} without prepayment`),
    totals.duration === undefined
      ? tile('standardError', `${currency}, in the fair value`)
      : tile('duration', 'per cent lost if rates rise by one point'),
    tile(
      'expectedLife',
      totals.firstYearCpr === undefined
        ? 'years, on average'
        : `years; ${format(totals.firstYearCpr, 'share')} CPR in the first`,
    ),
  ];
}

function overview(
  input: BookReportInput,
  entries: readonly Entry[],
  lines: readonly BookLine[],
  format: Formatter,
): Section[] {
  const { market, book } = input;
  const { totals } = book;
  const runOff: Block = { type: 'chart', chart: runOffChart(totals, market.currency) };
  const by = (name: DimensionName): Table => breakdown(input, lines, name, MOST_GROUPS);
  const [ratings, clauses, maturities] = [by('rating'), by('clause'), by('maturity')];
  const byRateType = lines.some(({ terms }) => terms.rateType) ? tabled(by('rateType')) : [];
  const speeds: Block[] = [
    ...inPairs(
      [speedByYearChart(totals), speedByShiftChart(totals)].flatMap((chart): Block[] =>
        chart ? [{ type: 'chart', chart }] : [],
      ),
    ),
    ...tagsIn(lines).flatMap((tag) => tabled(by(tag))),
    ...projectionBlocks(totals),
  ];
  const [defaults = ''] = defaultsInWords(defaultsOf(input), format);
  const top: Block[] = [
    { type: 'text', size: 'lead', text: inBrief(totals, market.currency, format) },
    { type: 'tiles', tiles: tiles(input, format) },
  ];
  const closing = `Amounts are in ${market.currency}. ${FLOWS_CAVEAT} ${defaults}`;
  const likely = tabled(callList(entries));
  if (totals.shocks === undefined) {
    const pairs = inPairs([runOff, ...[ratings, clauses, maturities].flatMap(tabled), ...byRateType]);
    return [{ blocks: [...top, ...pairs, note(`${closing} This run has no risk figures.`), ...speeds, ...likely] }];
  }
  const shifts: Block = { type: 'chart', chart: shiftChart(totals.shifts ?? [], market.currency) };
  const firstPage = inPairs([shifts, runOff, ...[shocksTable(totals), ratings].flatMap(tabled)]);
  const secondPage: Block[] = [
    ...tabled(figuresTable('Sensitivities', totals, RISK_FIGURES)),
    ...inPairs([{ type: 'chart', chart: keyRateChart(totals.keyRateDurations ?? {}) }, ...tabled(maturities)]),
    ...(byRateType.length > 0 ? inPairs([...tabled(clauses), ...byRateType]) : tabled(clauses)),
    ...speeds,
    ...likely,
  ];
  return [
    { blocks: [...top, ...firstPage, note(`${closing} Shock sizes: ${totals.shockSet ?? ''}.`)] },
    { blocks: secondPage },
  ];
}

/** With a star on a term that was assumed. The ID takes the star of the terms that have no column of text. */
function starred(column: LoanColumn): LoanColumn {
  if (!['id', 'rating', 'prepayment'].includes(column.key)) return column;
  const covers = ({ field }: Assumption): boolean =>
    (field === 'rating' || field === 'prepayment' ? field : 'id') === column.key;
  const value = (line: BookLine): Cell => {
    const cell = column.value(line);
    return typeof cell === 'string' && line.terms.assumed?.some(covers) ? `${cell} *` : cell;
  };
  return { ...column, value };
}

function loansTable({ book }: BookReportInput, lines: readonly BookLine[]): Table {
  const life = book.loans[0]?.fairRate === undefined ? [figureColumn('expectedLife')] : [];
  const columns = filled([...loanColumns(lines).map(starred), ...life], lines);
  return table('Loans', lines, columns, totalRow(columns, book.totals));
}

function loansNote(entries: readonly Entry[]): string {
  const stars = '* Filled in or assumed at import; beside an ID, it stands for another of the loan’s terms.';
  return entries.some(({ loan }) => loan.assumed) ? `${PRICE_FORMULA} ${stars}` : PRICE_FORMULA;
}

/** A first page that can be read alone, then risk, the loans, and all that the figures rest on. */
export function bookPrintout(input: BookReportInput, format: Formatter): Printout {
  const { name, market, book } = input;
  const entries = valuedEntries(input);
  const lines = linesOf(entries);
  const date = format(market.valuationDate, 'date');
  const subtitle = `${counted(format, entries.length, 'loan')} in ${market.currency}, valued on ${date}`;
  const head: Block[] = [
    { type: 'title', kicker: 'Portfolio valuation', title: name, subtitle },
    { type: 'warning', lines: warningsOf(input, format) },
  ];
  const appendix: Block[] = [
    { type: 'facts', title: 'Assumptions', facts: runFacts(input, format) },
    ...tabled(importedTable(input, format)),
    ...inPairs([{ type: 'chart', chart: curveChart(market) }, ...tabled(defaultsTable(input, format))]),
    ...[
      creditTable(market),
      marginsTable(market),
      indicesTable(market, entries),
      ...rejectedTables(book.rejected),
      bookNotices(input, MOST_LOANS_A_NOTICE),
    ].flatMap(tabled),
  ];
  const [first, ...more] = entries.length === 0 ? [] : overview(input, entries, lines, format);
  const loans: Section = { landscape: true, blocks: [...tabled(loansTable(input, lines)), note(loansNote(entries))] };
  const mark = input.madeUp ? ' · Made-up sample' : market.illustrative?.length ? ' · Illustrative market' : '';
  return {
    title: name,
    footer: `Valued on ${date} · ${market.currency}${mark} · ${name}`,
    sections:
      first === undefined
        ? [{ blocks: [...head, ...appendix] }]
        : [{ blocks: [...head, ...first.blocks] }, ...more, loans, { blocks: appendix }],
  };
}
