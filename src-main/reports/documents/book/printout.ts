import { counted, type Formatter } from '../../../shared/formatter.ts';
import { type FigureName, FIGURES, PRICE_FORMULA } from '../../../shared/labels/figures.ts';
import type { Block, Printout, Section, Tile } from '../../report.ts';
import { isEmpty, type Table, table } from '../../table.ts';
import { defaultsInWords } from '../assumption-uses.ts';
import { creditTable, curveChart } from '../market-notes.ts';
import { inPairs, rejectedTable } from '../plain.ts';
import { bookNotices, defaultsOf, defaultsTable, importedTable, runFacts, warningsOf } from './assumptions.ts';
import { CLAUSE, fieldColumn, figureColumn, filled, MATURITY, starred } from './columns.ts';
import { byClause, byMaturity, byRating } from './groups.ts';
import { type BookReportInput, type Entry, valuedEntries } from './input.ts';
import {
  callList,
  figuresTable,
  FLOWS_CAVEAT,
  inBrief,
  keyRateChart,
  runOffChart,
  shiftChart,
  shocksTable,
  totalOf,
  totalRow,
} from './summary.ts';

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
    tile('optionValue', `${currency}, from ${money(totals.valueWithoutOption)} if never cancelled`),
    totals.duration === undefined
      ? tile('standardError', `${currency}, in the fair value`)
      : tile('duration', 'per cent lost if rates rise by one point'),
    tile('expectedLife', 'years, on average'),
  ];
}

function overview(input: BookReportInput, entries: readonly Entry[], format: Formatter): Section[] {
  const { market, book } = input;
  const { totals } = book;
  const runOff: Block = { type: 'chart', chart: runOffChart(totals, market.currency) };
  const [ratings, clauses, maturities] = [byRating(entries, market), byClause(entries), byMaturity(entries, market)];
  const [defaults = ''] = defaultsInWords(defaultsOf(input), format);
  const top: Block[] = [
    { type: 'text', size: 'lead', text: inBrief(totals, market.currency, format) },
    { type: 'tiles', tiles: tiles(input, format) },
  ];
  const closing = `Amounts are in ${market.currency}. ${FLOWS_CAVEAT} ${defaults}`;
  const likely = tabled(callList(entries));
  if (totals.shocks === undefined) {
    const pairs = inPairs([runOff, ...[ratings, clauses, maturities].flatMap(tabled)]);
    return [{ blocks: [...top, ...pairs, note(`${closing} This run has no risk figures.`), ...likely] }];
  }
  const shifts: Block = { type: 'chart', chart: shiftChart(totals, market.currency) };
  const firstPage = inPairs([shifts, runOff, ...[shocksTable(totals), ratings].flatMap(tabled)]);
  const secondPage: Block[] = [
    ...tabled(figuresTable('Sensitivities', totals, RISK_FIGURES)),
    ...inPairs([{ type: 'chart', chart: keyRateChart(totals) }, ...tabled(maturities)]),
    ...tabled(clauses),
    ...likely,
  ];
  return [
    { blocks: [...top, ...firstPage, note(`${closing} Shock sizes: ${totals.shockSet ?? ''}.`)] },
    { blocks: secondPage },
  ];
}

function loansTable({ book }: BookReportInput, entries: readonly Entry[]): Table {
  const isQuote = entries.some(({ result }) => result.fairRate !== undefined);
  const figures: FigureName[] = isQuote
    ? ['fairRateWithoutOption', 'fairRate', 'optionValue', 'value', 'accruedInterest', 'price']
    : ['optionValue', 'value', 'accruedInterest', 'price', 'duration', 'expectedLife'];
  const amounts: FigureName[] = book.totals.undrawn > 0 ? ['balance', 'undrawn'] : ['balance'];
  const terms = [
    starred(fieldColumn('id'), (field) => field !== 'rating' && field !== 'prepayment'),
    fieldColumn('borrower'),
    starred(fieldColumn('rating'), (field) => field === 'rating'),
    starred(CLAUSE, (field) => field === 'prepayment'),
    MATURITY,
    fieldColumn('rate'),
  ];
  const columns = filled([...terms, ...[...amounts, ...figures].map(figureColumn)], entries);
  return table('Loans', entries, columns, totalRow(columns, book.totals));
}

function loansNote(entries: readonly Entry[]): string {
  const stars = '* Filled in or assumed at import; beside an ID, it stands for another of the loan’s terms.';
  return entries.some(({ loan }) => loan.assumed) ? `${PRICE_FORMULA} ${stars}` : PRICE_FORMULA;
}

/** A first page that can be read alone, then risk, the loans, and all that the figures rest on. */
export function bookPrintout(input: BookReportInput, format: Formatter): Printout {
  const { name, market, book } = input;
  const entries = valuedEntries(input);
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
    ...[creditTable(market), rejectedTable(book.rejected), bookNotices(input)].flatMap(tabled),
  ];
  const [first, ...more] = entries.length === 0 ? [] : overview(input, entries, format);
  const loans: Section = { landscape: true, blocks: [...tabled(loansTable(input, entries)), note(loansNote(entries))] };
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
