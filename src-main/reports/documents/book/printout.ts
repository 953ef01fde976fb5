import type { Assumption, AssumptionUse } from '../../../../src-engine/loans/assumptions.ts';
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
import { DURATION_BASE, type FigureName, FIGURES, PRICE_FORMULA } from '../../../shared/labels/figures.ts';
import { type Cell, isEmpty, type Table, table } from '../../../shared/table.ts';
import type { Block, Printout, Section, Tile } from '../../report.ts';
import { defaultsInWords } from '../assumption-uses.ts';
import { creditTable, indicesTable, marginsTable } from '../market-notes.ts';
import { inPairs, rejectedTables } from '../plain.ts';
import {
  bookNotices,
  defaultsOf,
  defaultsTable,
  importedOf,
  importedTable,
  runFacts,
  warningsOf,
} from './assumptions.ts';
import { filled } from './columns.ts';
import { breakdown } from './groups.ts';
import { type BookReportInput, type Entry, linesOf, valuedEntries } from './input.ts';
import { projectionBlocks } from './projection.ts';
import { callList, figuresTable, flowsCaveat, inBrief, riskBase, shocksTable, totalOf, totalRow } from './summary.ts';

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
      : tile(
          'duration',
          totals.undrawn > 0
            ? '% of value and undrawn lost per point rise'
            : 'per cent lost if rates rise by one point',
        ),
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
  const closing = `Amounts are in ${market.currency}. ${flowsCaveat(market)} ${defaults}`.trim();
  const likely = tabled(callList(entries));
  if (totals.shocks === undefined) {
    const pairs = inPairs([runOff, ...[ratings, clauses, maturities].flatMap(tabled), ...byRateType]);
    return [
      { blocks: [...top, ...pairs, note(`${closing} This run has no risk figures.`)] },
      { blocks: [...speeds, ...likely] },
    ];
  }
  const shifts: Block = { type: 'chart', chart: shiftChart(totals.shifts ?? [], market.currency) };
  const firstPage: Block[] = [
    ...inPairs([shifts, runOff]),
    { type: 'columns', columns: [shocksTable(totals), ratings].map(tabled), essential: true },
  ];
  const base = riskBase(totals, market.currency, format);
  const secondPage: Block[] = [
    ...tabled(figuresTable('Sensitivities', totals, RISK_FIGURES)),
    ...inPairs([{ type: 'chart', chart: keyRateChart(totals.keyRateDurations ?? {}) }, ...tabled(maturities)]),
    ...base.map(note),
    ...(byRateType.length > 0 ? inPairs([...tabled(clauses), ...byRateType]) : tabled(clauses)),
    ...speeds,
    ...likely,
  ];
  return [
    { blocks: [...top, ...firstPage, note([...base, closing, `Shock sizes: ${totals.shockSet ?? ''}.`].join(' '))] },
    { blocks: secondPage },
  ];
}

/**
 * With a star on a term that was assumed. The ID takes the star of the terms that have no column of text, but not of
 * those in `ofAll`: a star on every ID would tell no loan from another.
 */
function starred(column: LoanColumn, ofAll: readonly AssumptionUse[]): LoanColumn {
  if (!['id', 'rating', 'prepayment'].includes(column.key)) return column;
  const covers = ({ field, basis }: Assumption): boolean =>
    field === 'rating' || field === 'prepayment'
      ? field === column.key
      : column.key === 'id' && !ofAll.some((use) => use.field === field && use.basis === basis);
  const value = (line: BookLine): Cell => {
    const cell = column.value(line);
    return typeof cell === 'string' && line.terms.assumed?.some(covers) ? `${cell} *` : cell;
  };
  return { ...column, value };
}

function loansTable(input: BookReportInput, lines: readonly BookLine[]): Table {
  const { book } = input;
  const ofAll = importedOf(input).filter(({ loans }) => loans === lines.length);
  const life = book.loans[0]?.fairRate === undefined ? [figureColumn('expectedLife')] : [];
  const columns = filled([...loanColumns(lines).map((column) => starred(column, ofAll)), ...life], lines);
  return table('Loans', lines, columns, totalRow(columns, book.totals));
}

function loansNote({ book: { totals } }: BookReportInput, entries: readonly Entry[]): string {
  const stars =
    '* Filled in or assumed at import; beside an ID, it stands for another of the loan’s terms, unless that was assumed for every loan.';
  return [
    PRICE_FORMULA,
    ...(totals.undrawn > 0 && totals.duration !== undefined ? [DURATION_BASE] : []),
    ...(entries.some(({ loan }) => loan.assumed) ? [stars] : []),
  ].join(' ');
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
      creditTable(market, format),
      marginsTable(market),
      indicesTable(market, entries),
      ...rejectedTables(book.rejected),
      bookNotices(input, MOST_LOANS_A_NOTICE),
    ].flatMap(tabled),
  ];
  const [first, ...more] = entries.length === 0 ? [] : overview(input, entries, lines, format);
  const loans: Section = {
    landscape: true,
    blocks: [...tabled(loansTable(input, lines)), note(loansNote(input, entries))],
  };
  const mark = input.madeUp ? ' · Made-up sample' : market.illustrative?.length ? ' · Illustrative market' : '';
  return {
    title: name,
    footer: `Valued on ${date} · ${market.currency}${mark} · ${name}`,
    sections:
      first === undefined
        ? [{ blocks: [...head, ...appendix] }]
        : [{ onePage: true, blocks: [...head, ...first.blocks] }, ...more, loans, { blocks: appendix }],
  };
}
