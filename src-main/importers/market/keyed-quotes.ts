// The market data of the Open Source Risk Engine (ORE): a line a quote, with a date, a key and a fraction. Each kind of
// quote is set out here as a plain list, which the usual readers then take.
import { InputError, quoted } from '../../../src-engine/errors.ts';
import { groupBy } from '../../../src-engine/group-by.ts';
import { cellText } from '../../shared/parse/cell.ts';
import type { Row, Sheet } from '../table/table.ts';
import { isDate } from './dated-rows.ts';
import { listed } from './file.ts';
import type { FileRole } from './options.ts';
import { readTenor } from './tenors.ts';

interface Quote {
  readonly row: number;
  readonly date: string;
  /** The first two parts of its key, such as IR_SWAP/RATE, and the others. */
  readonly kind: string;
  readonly parts: readonly string[];
  readonly value: string;
}

const KEY = /^[A-Z_]{2,}\/[A-Z_]{2,}\/\S+$/;
/** Comments may stand above the first quote. */
const ROWS_SEARCHED = 200;

const KINDS = {
  curve: /^(?:MM|FRA|IR_SWAP|ZERO|DISCOUNT)\/RATE$/,
  swaptions: /^SWAPTION\/RATE_(?:N|LN|SLN)VOL$/,
  credit: /^(?:CDS\/CREDIT_SPREAD|RECOVERY_RATE\/RATE)$/,
} as const satisfies Partial<Record<FileRole, RegExp>>;
type KeyedRole = keyof typeof KINDS;

/** Quotes of the same market that are not read, which the user should know. */
const PASSED_OVER: Readonly<Record<KeyedRole, RegExp>> = {
  curve: /^(?:MM_FUTURE|OI_FUTURE|IMM_FRA)\//,
  swaptions: /^SWAPTION\/PRICE/,
  credit: /^(?:HAZARD_RATE\/|CDS\/(?:PRICE|CONV))/,
};

function quoteOf({ row, cells }: Row): Quote[] {
  const words = cells.flatMap((cell) => cellText(cell).split(/\s+/));
  const at = words.findIndex((word) => KEY.test(word));
  if (at < 0 || words[0]?.startsWith('#')) return [];
  const [type, quantity, ...parts] = words[at]?.split('/') ?? [];
  // A date in words has spaces of its own.
  const before = words.slice(0, at);
  const date = [...before, before.join(' ').trim()].find(isDate)?.replace(/^(\d{4})(\d\d)(\d\d)$/, '$1-$2-$3') ?? '';
  return [{ row, date, kind: `${String(type)}/${String(quantity)}`, parts, value: words[at + 1] ?? '' }];
}

function quotesIn({ rows }: Sheet): Quote[] {
  return rows.slice(0, ROWS_SEARCHED).some((row) => quoteOf(row).length > 0) ? rows.flatMap(quoteOf) : [];
}

type Line = readonly [quote: Quote, ...cells: string[]];

const isOvernight = (tenor: string | undefined): boolean => readTenor(tenor) === '1D';

/** Swaps make a curve for each index. Deposits and FRAs join that of their own tenor, or their currency's only one. */
function curveLines(quotes: readonly Quote[]): Line[] {
  const swapCurve = ({ parts: [currency, ...rest] }: Quote): string =>
    [currency, ...rest.slice(0, -3), isOvernight(rest.at(-2)) ? 'OIS' : `${String(rest.at(-2))} swaps`].join(' ');
  const swaps = groupBy(
    quotes.filter(({ kind }) => kind.startsWith('IR_SWAP')),
    swapCurve,
  );
  const ends = new Set(
    [...swaps].flatMap(([curve, some]) => some.map(({ date, parts }) => [curve, date, readTenor(parts.at(-1))].join())),
  );
  return quotes.flatMap((quote): Line[] => {
    const { kind, date, parts } = quote;
    const [currency = '', name = ''] = parts;
    const term = parts.at(-1) ?? '';
    if (kind.startsWith('ZERO')) return [[quote, `${currency} ${name} zero rates`, '', '', term, parts[2] ?? '']];
    if (kind.startsWith('DISCOUNT')) return [[quote, `${currency} ${name} discount factors`, '', '', term, '']];
    if (kind.startsWith('IR_SWAP')) return [[quote, swapCurve(quote), 'Swap', parts.at(-3) ?? '', term, '']];
    const curves = [...swaps.keys()].filter((curve) => curve.startsWith(currency));
    const own = curves.filter(
      (curve) => curves.length === 1 || curve.endsWith(isOvernight(term) ? ' OIS' : ` ${term} swaps`),
    );
    const isDeposit = kind.startsWith('MM');
    return (curves.length === 0 ? [`${currency} deposits and swaps`] : own)
      .filter((curve) => !isDeposit || !ends.has([curve, date, readTenor(term)].join()))
      .map((curve) => [quote, curve, isDeposit ? 'Deposit' : 'FRA', parts.at(-2) ?? '', term, '']);
  });
}

const VOLATILITY_TYPES: Readonly<Record<string, string>> = { N: 'normal', LN: 'lognormal', SLN: 'shifted lognormal' };

function swaptionLines(quotes: readonly Quote[]): Line[] {
  return quotes.flatMap((quote): Line[] => {
    if (quote.parts.at(-1) !== 'ATM') return [];
    const type = VOLATILITY_TYPES[quote.kind.replace(/.*_|VOL/g, '')] ?? '';
    return [[quote, [...quote.parts.slice(0, -3), type].join(' '), ...quote.parts.slice(-3, -1)]];
  });
}

/** A name that is quoted in several currencies has those of the market; with several seniorities, each is a name. */
function creditLines(quotes: readonly Quote[], currency: string | undefined): Line[] {
  const recoveries = quotes.filter(({ kind }) => kind.startsWith('RECOVERY'));
  const byKey = new Map(
    recoveries.flatMap(({ date, parts, value }) => [date, ''].map((day) => [[day, ...parts].join(), value])),
  );
  const names = groupBy(
    quotes.filter(({ kind }) => kind.startsWith('CDS')),
    ({ parts }) => parts[0],
  );
  return [...names.values()].flatMap((all) => {
    const own = all.filter(({ parts }) => parts[2] === currency);
    const some = own.length > 0 ? own : all;
    const entityOf = ({ parts }: Quote): string[] => parts.slice(0, -1);
    const isOne = new Set(some.map((quote) => entityOf(quote).join())).size === 1;
    return some.map((quote): Line => {
      const entity = entityOf(quote);
      const keys = [quote.date, ''].flatMap((day) => [4, 3, 1].map((count) => [day, ...entity.slice(0, count)].join()));
      const recovery = keys.map((key) => byKey.get(key)).find((value) => value !== undefined) ?? '';
      return [quote, entity.slice(0, isOne ? 1 : undefined).join(' '), quote.parts.at(-1) ?? '', recovery];
    });
  });
}

const LISTS: Readonly<
  Record<KeyedRole, readonly [header: readonly string[], (quotes: Quote[], currency?: string) => Line[]]>
> = {
  curve: [['Curve', 'Instrument', 'Start', 'Tenor', 'Day count', 'Rate (decimal)'], curveLines],
  swaptions: [['Series', 'Expiry', 'Tenor', 'Volatility (decimal)'], swaptionLines],
  credit: [['Name', 'Tenor', 'Recovery', 'CDS spread (decimal)'], creditLines],
};

/** What a sheet of keyed quotes has quotes for; nothing for any other sheet. */
export function keyedRoles(sheet: Sheet): KeyedRole[] {
  const kinds = [...new Set(quotesIn(sheet).map(({ kind }) => kind))];
  return (Object.keys(KINDS) as KeyedRole[]).filter((role) => kinds.some((kind) => KINDS[role].test(kind)));
}

/** The keyed quotes for `role` as a list with a header. Any other sheet is left as it is. */
export function withoutKeys(sheet: Sheet, role: KeyedRole, currency?: string): { sheet: Sheet; notices: string[] } {
  const all = quotesIn(sheet);
  if (all.length === 0) return { sheet, notices: [] };
  const [header, linesOf] = LISTS[role];
  const lines = linesOf(
    all.filter(({ kind }) => KINDS[role].test(kind)),
    currency,
  );
  const kinds = [...new Set(all.map(({ kind }) => kind))];
  if (lines.length === 0)
    throw new InputError(`None of its keyed quotes is for the ${role}: it has ${listed(kinds.map(quoted))}.`);
  const undated = lines.filter(([{ date }]) => date === '');
  const isDated = undated.length < lines.length;
  if (isDated && undated[0])
    throw new InputError(`Row ${undated[0][0].row} has no date before its key, as the others have.`);
  const rows = [
    { row: 0, cells: [isDated ? 'Date' : '', ...header] },
    ...lines.map(([{ row, date, value }, ...cells]) => ({ row, cells: [isDated ? date : '', ...cells, value] })),
  ];
  const unread = kinds.filter((kind) => PASSED_OVER[role].test(kind));
  return {
    sheet: { ...sheet, rows },
    notices: unread.length > 0 ? [`The quotes of ${listed(unread)} were not used.`] : [],
  };
}
