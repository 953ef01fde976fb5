import { BEHAVIOUR_FIELDS } from '../../../src-engine/loans/behaviour/fields.ts';
import type { BankFigure } from '../../../src-engine/market/bank.ts';
import type { Market } from '../../../src-engine/market/market.ts';
import { curveChart } from '../../shared/charts/book.ts';
import { createFormatter, type Formatter, listed } from '../../shared/format.ts';
import { BANK_LABELS } from '../../shared/labels/returns.ts';
import { grid, type Table } from '../../shared/table.ts';
import type { Report } from '../report.ts';
import { creditTable, curveTable, indicesTable, marginsTable, marketFacts, marketWarnings } from './market-notes.ts';
import { plainReport } from './plain.ts';

function checkedQuotesTable({ fit }: Market): Table {
  return grid(
    'Swaptions confirmed by simulation, in bp of normal volatility',
    [
      ['Expiry', 'text'],
      ['Swap, years', 'precise'],
      ['Quote', 'number'],
      ['Fit', 'number'],
      ['Simulation', 'number'],
      ['Standard error', 'number'],
    ],
    (fit?.quotes ?? [])
      .filter(({ simulatedBp }) => simulatedBp !== undefined)
      .map((quote) => [
        quote.expiry,
        quote.swapMonths / 12,
        quote.marketBp,
        quote.modelBp,
        quote.simulatedBp,
        quote.standardErrorBp,
      ]),
  );
}

function prepaymentTable({ prepaymentFit }: Market): Table {
  return grid(
    'Prepayment a year',
    [
      ['Rate incentive', 'percent'],
      ['Observed', 'share'],
      ['Fit', 'share'],
    ],
    (prepaymentFit?.points ?? []).map(({ incentive, observed, model }) => [incentive, observed, model]),
  );
}

/** What a fit to prepayment rates found; nothing if the market has none. */
export function prepaymentNote({ prepaymentFit }: Market): string[] {
  if (prepaymentFit === undefined) return [];
  const { source, loan, rmsError } = prepaymentFit;
  const figures = BEHAVIOUR_FIELDS.flatMap((field) => {
    const value = prepaymentFit[field];
    if (value === undefined) return [];
    return `${field}=${typeof value === 'number' && field !== 'rampMonths' ? value.toFixed(4) : value}`;
  });
  return [
    `${source} For a ${loan.rating} ${loan.amortization} loan of ${loan.termMonths} months, they give ` +
      `${listed(figures)}, which miss by ${(rmsError * 100).toFixed(1)} points typically.`,
  ];
}

function offersTable({ rateSheet }: Market): Table {
  return grid(
    'Rate sheet',
    [
      ['Row', 'integer'],
      ['Rating', 'text'],
      ['Months', 'integer'],
      ['Rate', 'percent'],
      ['Index', 'text'],
      ['Spread', 'percent'],
      ['Implied margin', 'percent'],
      ['Price', 'price'],
    ],
    (rateSheet?.offers ?? []).map(({ row, loan, impliedMargin, error }) => [
      row,
      loan.rating,
      loan.termMonths,
      loan.rate,
      loan.index,
      loan.spread,
      impliedMargin,
      100 + error,
    ]),
  );
}

/** How well the margins fit the rate sheet; nothing if the market has none. */
export function rateSheetNote({ rateSheet }: Market): string[] {
  const errors =
    rateSheet?.offers.flatMap(({ impliedMargin, error }) => (impliedMargin === null ? [] : Math.abs(error))) ?? [];
  if (errors.length === 0) return [];
  const offers = errors.length === 1 ? 'one offer was' : `${errors.length} offers were`;
  return [`On its date, the rate sheet’s ${offers} within ${Math.max(...errors).toFixed(3)} points of par.`];
}

/** The bank's assumptions; nothing if the market has none. */
function bankNote({ bank }: Market, format: Formatter): string[] {
  if (bank === undefined) return [];
  const figures = (Object.keys(BANK_LABELS) as BankFigure[]).map((name) => {
    const text = format(bank[name], name === 'upfrontCost' ? 'money' : 'exactPercent');
    return `${BANK_LABELS[name].label.toLowerCase()} ${text}`;
  });
  const funding = bank.fundingSpread.map(([tenor, spread]) => `${format(spread, 'exactPercent')} at ${tenor}`);
  const title = bank.illustrative ? 'Illustrative assumptions for returns' : 'The bank’s assumptions';
  return [`${title}: ${figures.join(', ')}; funding spread ${listed(funding)}.`];
}

/** Its JSON is the market file. */
export function marketReport(market: Market): Report {
  const format = createFormatter(undefined, true);
  return plainReport({
    title: `${market.currency} market of ${market.valuationDate}`,
    json: market,
    tables: [
      curveTable(market),
      creditTable(market, format),
      marginsTable(market),
      offersTable(market),
      indicesTable(market),
      checkedQuotesTable(market),
      prepaymentTable(market),
    ],
    charts: [curveChart(market)],
    warnings: marketWarnings(market),
    notes: [
      ...marketFacts(market, format).map(([label, text]) => `${label}: ${text}`),
      ...prepaymentNote(market),
      ...rateSheetNote(market),
      ...bankNote(market, format),
    ],
  });
}
