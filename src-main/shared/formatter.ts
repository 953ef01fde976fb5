import { type Cell, type CellKind, isFigure } from '../reports/table.ts';

/** Puts a cell into words for a reader. A cell with no value is empty. */
export type Formatter = (cell: Cell, kind?: CellKind) => string;

const decimals = (digits: number): Intl.NumberFormatOptions => ({
  minimumFractionDigits: digits,
  maximumFractionDigits: digits,
});

const NUMBER_STYLES: Readonly<Record<CellKind, Intl.NumberFormatOptions>> = {
  money: decimals(0),
  integer: decimals(0),
  cents: decimals(2),
  price: decimals(2),
  years: decimals(2),
  number: decimals(2),
  percent: { style: 'percent', ...decimals(3) },
  share: { style: 'percent', ...decimals(1) },
  exactPercent: { style: 'percent', maximumFractionDigits: 6 },
  precise: { maximumSignificantDigits: 6, maximumFractionDigits: 0, roundingPriority: 'morePrecision' },
  text: { useGrouping: false, maximumFractionDigits: 20 },
  date: {},
  flag: {},
};

/** The scripts that a PDF can print. A locale whose dates need another gets YYYY-MM-DD. */
const PRINTABLE = /^[\p{Script=Latin}\p{Script=Greek}\p{Script=Cyrillic}\d\s.,/-]+$/u;

function dateWriter(locale: string | undefined): (iso: string) => string {
  const format = new Intl.DateTimeFormat(locale, { dateStyle: 'medium', timeZone: 'UTC', calendar: 'gregory' });
  if (!PRINTABLE.test(format.format(0))) return (iso) => iso;
  return (iso) => format.format(new Date(iso));
}

/** Without a `locale`, the system's is used. `isoDates` keeps dates as YYYY-MM-DD. */
export function createFormatter(locale?: string, isoDates = false): Formatter {
  const numbers = new Map<CellKind, Intl.NumberFormat>();
  const writeDate = isoDates ? undefined : dateWriter(locale);

  function numberFormat(kind: CellKind): Intl.NumberFormat {
    let format = numbers.get(kind);
    if (format === undefined) {
      const options = { ...NUMBER_STYLES[kind], signDisplay: 'negative', numberingSystem: 'latn' } as const;
      numbers.set(kind, (format = new Intl.NumberFormat(locale, options)));
    }
    return format;
  }

  return function format(cell, kind = 'text'): string {
    if (isFigure(cell)) return format(cell.value, cell.kind);
    if (typeof cell === 'number') return numberFormat(kind).format(cell);
    if (typeof cell === 'boolean') return cell ? 'Yes' : 'No';
    if (cell === null || cell === undefined) return '';
    return kind === 'date' && writeDate !== undefined && /^\d{4}-\d\d-\d\d$/.test(cell) ? writeDate(cell) : cell;
  };
}

/** Such as "1 loan" and "1,240 loans". */
export function counted(format: Formatter, count: number, noun: string): string {
  return `${format(count, 'integer')} ${noun}${count === 1 ? '' : 's'}`;
}
