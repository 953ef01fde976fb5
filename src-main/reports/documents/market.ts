import type { Market } from '../../../src-engine/market/market.ts';
import { curveChart } from '../../shared/charts/book.ts';
import { createFormatter } from '../../shared/format.ts';
import { grid, type Table } from '../../shared/table.ts';
import type { Report } from '../report.ts';
import { creditTable, curveTable, indicesTable, marketFacts, marketWarnings } from './market-notes.ts';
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
  const { source, behaviour, barrier, cpr, loan, rmsError } = prepaymentFit;
  return [
    `${source} For a ${loan.rating} ${loan.amortization} loan of ${loan.termMonths} months, they give ` +
      `behaviour=${behaviour}, barrier=${barrier.toFixed(4)} and cpr=${cpr.toFixed(4)}, ` +
      `which miss by ${(rmsError * 100).toFixed(1)} points typically.`,
  ];
}

/** Its JSON is the market file. */
export function marketReport(market: Market): Report {
  return plainReport({
    title: `${market.currency} market of ${market.valuationDate}`,
    json: market,
    tables: [
      curveTable(market),
      creditTable(market),
      indicesTable(market),
      checkedQuotesTable(market),
      prepaymentTable(market),
    ],
    charts: [curveChart(market)],
    warnings: marketWarnings(market),
    notes: [
      ...marketFacts(market, createFormatter(undefined, true)).map(([label, text]) => `${label}: ${text}`),
      ...prepaymentNote(market),
    ],
  });
}
