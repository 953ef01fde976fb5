import type { Market } from '../../../src-engine/market/market.ts';
import type { Settings } from '../../../src-engine/monte-carlo/settings.ts';
import { takenByDefault } from '../../shared/labels/assumptions.ts';
import { INSTRUMENT_TYPES } from '../../analysis/instruments.ts';
import type { PricedInstrument, PricedInstruments } from '../../analysis/price-instruments.ts';
import { type Cell, grid, type Table, table } from '../../shared/table.ts';
import type { Report } from '../report.ts';
import { marketWarnings } from './market-notes.ts';
import { plainReport, rejectedTables } from './plain.ts';

export interface InstrumentsReportInput {
  readonly results: PricedInstruments;
  readonly market: Market | undefined;
  readonly settings: Settings;
}

function furtherFigures(priced: PricedInstrument): { key: string; label: string; cell: Cell; value: number }[] {
  const figures = INSTRUMENT_TYPES.find(({ type }) => type === priced.type)?.figures ?? {};
  return Object.entries(figures).flatMap(([key, { label, unit }]) => {
    const value = priced[key];
    if (typeof value !== 'number') return [];
    return [
      { key, label, value, cell: { value, kind: unit === 'percent' ? unit : unit === 'money' ? 'cents' : 'precise' } },
    ];
  });
}

/** With a column for each of `further`, which suits a spreadsheet better than a page. */
function valuesTable(instruments: readonly PricedInstrument[], further: readonly string[] = []): Table {
  return table('Instruments', instruments, [
    { key: 'id', label: 'ID', kind: 'text', value: ({ id }) => id },
    { key: 'type', label: 'Type', kind: 'text', value: ({ type }) => type },
    {
      key: 'value',
      label: 'Value',
      kind: 'precise',
      value: ({ value }) => ({ value, kind: Math.abs(value) < 1000 ? 'precise' : 'cents' }),
    },
    { key: 'standardError', label: 'Standard error', kind: 'precise', value: ({ standardError }) => standardError },
    ...further.map((key) => ({
      key,
      label: key,
      kind: 'precise' as const,
      value: (priced: PricedInstrument) => furtherFigures(priced).find((figure) => figure.key === key)?.value,
    })),
  ]);
}

function couponsTable(instruments: readonly PricedInstrument[]): Table {
  const rows = instruments.flatMap(({ id, coupons = [] }) =>
    coupons.map(({ date, coupon, withoutOption }) => [id, date, coupon, withoutOption]),
  );
  return grid(
    'Fair coupons',
    [
      ['ID', 'text'],
      ['Date', 'date'],
      ['Coupon', 'cents'],
      ['Coupon without prepayment', 'cents'],
    ],
    rows,
  );
}

function notesOn({ id, notices = [], defaults }: PricedInstrument): string[] {
  return [...notices, ...takenByDefault(defaults)].map((note) => `${id}: ${note}`);
}

export function instrumentsReport({ results, market, settings }: InstrumentsReportInput): Report {
  const { instruments, rejected } = results;
  const figures = instruments.flatMap((priced) =>
    furtherFigures(priced).map((figure) => ({ ...figure, id: priced.id })),
  );
  const report = plainReport({
    title: 'Instruments',
    subtitle: `${market ? `${market.currency} market of ${market.valuationDate}, ` : ''}${settings.paths} paths, seed ${settings.seed}`,
    json: { ...results, settings },
    tables: [
      valuesTable(instruments),
      grid(
        'Further figures',
        [
          ['ID', 'text'],
          ['Figure', 'text'],
          ['Value', 'precise'],
        ],
        figures.map(({ id, label, cell }) => [id, label, cell]),
      ),
      couponsTable(instruments),
      ...rejectedTables(rejected),
    ],
    warnings: market && marketWarnings(market),
    notes: instruments.flatMap(notesOn),
  });
  return { ...report, csv: () => valuesTable(instruments, [...new Set(figures.map(({ key }) => key))]) };
}
