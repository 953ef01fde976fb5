import { monthsAsTenor, tenorDate, tenorSchema } from '../../../src-engine/dates/tenor.ts';
import { type Cell, cellText } from '../../shared/parse/cell.ts';
import { choiceIn } from './file.ts';

export type TenorUnit = 'D' | 'W' | 'M' | 'Y';

const UNIT_NAMES: readonly (readonly [TenorUnit, string])[] = [
  ['D', 'd|dy|days?|tage?n?'],
  ['W', 'w|wks?|weeks?|wochen?'],
  ['M', 'm|mos?|mths?|months?|monate?n?|mois'],
  ['Y', 'y|yrs?|years?|j|jahre?n?|ans?'],
];
const WHOLE_UNITS = UNIT_NAMES.map(([unit, names]) => [unit, new RegExp(`^(?:${names})\\.?$`)] as const);
const UNITS_IN_WORDS = UNIT_NAMES.map(([unit, names]) => [unit, new RegExp(`\\b(?:${names})\\b`)] as const);
const OVERNIGHT = new Map([
  ['on', '1D'],
  ['o/n', '1D'],
  ['overnight', '1D'],
  ['tn', '2D'],
  ['t/n', '2D'],
  ['sw', '1W'],
]);
const DAYS = { D: 1, W: 7, M: 365.25 / 12, Y: 365.25 };

/** A length in the plainest form that a market file takes: 12 months are 1Y, and 1.5 months are 46D. */
export function tenorText(count: number, unit: TenorUnit): string | undefined {
  const months = unit === 'Y' ? count * 12 : count;
  const whole = Math.round(months);
  // A twelfth of a year is often written 0.08.
  const inMonths = (unit === 'M' || unit === 'Y') && whole > 0 && Math.abs(months - whole) < 0.06;
  const days = Math.round(count * DAYS[unit]);
  if (days < 1) return undefined;
  const text = inMonths ? monthsAsTenor(whole) : days % 7 === 0 && days < 365 ? `${days / 7}W` : `${days}D`;
  return tenorSchema.safeParse(text).success ? text : undefined;
}

/** Reads `18MO`, `1 WK`, `1.5 Month`, `10-year`, `1Y6M`, `Year 3` or `O/N`; a bare number only if `bare` is its unit. */
export function readTenor(cell: Cell | undefined, bare?: TenorUnit): string | undefined {
  const text = cellText(cell).toLowerCase().replace(/\s+/g, ' ').replace(',', '.');
  if (text.length > 24) return undefined;
  const [, years, months] = /^(\d+) ?y ?(\d+) ?m$/.exec(text) ?? [];
  if (years !== undefined) return tenorText(12 * Number(years) + Number(months), 'M');
  const [, before = '', count, after = ''] =
    /^([a-z]*)[ _]?(\d*\.?\d+(?:e[-+]\d+)?)[ _-]?([a-z]*\.?)$/.exec(text) ?? [];
  if (count === undefined) return OVERNIGHT.get(text);
  const unit = before + after === '' ? bare : before && after ? undefined : choiceIn(before + after, WHOLE_UNITS);
  return unit && tenorText(Number(count), unit);
}

/** As `readTenor`, for a header that also names its figure or unit, such as `Spread5Y` or `10 Yr (%)`. */
export function readTenorHeader(cell: Cell | undefined, bare?: TenorUnit): string | undefined {
  const rest = cellText(cell).replace(/\(.*\)|\[.*\]|(?<![a-z])(?:spread|cds|pd|yield|rate|vol|bps?)s?(?![a-z])/gi, '');
  return readTenor(cell, bare) ?? readTenor(rest.replace(/^[ _-]+|[ _-]+$/g, ''));
}

/** A lone D or W ends too many codes to stand for days or weeks. */
const TENOR_INSIDE = new RegExp(
  String.raw`(?<!\d[.,]?)\d+(?:[.,]\d+)?[ _-]?(?!d\b|w\b)(?:${UNIT_NAMES.map(([, names]) => names).join('|')})(?![a-z])`,
  'gi',
);
const COUNTS = new Map(
  Object.entries({
    one: 1,
    two: 2,
    three: 3,
    four: 4,
    five: 5,
    six: 6,
    seven: 7,
    nine: 9,
    ten: 10,
    twelve: 12,
    fifteen: 15,
    twenty: 20,
    thirty: 30,
  }),
);

/** With "ten-year" as "10-year", and "1 year 6 months" as "18M". */
function inFigures(text: string): string {
  return text
    .slice(0, 300)
    .replace(/(?<![\w-])[a-z]+(?=[ -](?:year|month))/gi, (word) => String(COUNTS.get(word.toLowerCase()) ?? word))
    .replace(
      /(?<![\d.])(\d+) ?y(?:ears?|rs?)?,? ?(\d+) ?m(?:onths?|o)?(?![a-z])/gi,
      (_, years: string, months: string) => `${12 * Number(years) + Number(months)}M`,
    );
}

/** The tenor in a longer text, and what else that says. */
export interface TenorInside {
  readonly tenor: string;
  readonly rest: string;
}

/**
 * For each text, such as "Government 10 year bond", its one tenor. A second that all share, as in "Euribor 6M swap 10Y",
 * names the curve. Codes with a zero in front, or beyond 100 years, count hundredths: ZC025YR is three months.
 */
export function tenorsInside(written: readonly string[]): (TenorInside | undefined)[] {
  const texts = written.map(inFigures);
  const found = texts.map((text): string[] => text.match(TENOR_INSIDE) ?? []);
  const some = found.filter(({ length }) => length > 0);
  const shared = some.length > 1 ? some[0]?.find((one) => some.every((all) => all.includes(one))) : undefined;
  const own = found.map((all) =>
    all.length > 1 && shared !== undefined ? all.toSpliced(all.indexOf(shared), 1) : all,
  );
  const codes = own.flat().map((one) => /^(\d{3,4})y/i.exec(one)?.[1] ?? '');
  const inHundredths = codes.every((code) => code !== '' && Number(code) % 25 === 0) && codes.join() !== '100';
  return own.map(([one, other], at) => {
    if (one === undefined || other !== undefined) return undefined;
    const tenor = inHundredths ? tenorText(parseInt(one) / 100, 'Y') : readTenor(one);
    const text = texts[at] ?? '';
    const from = text.lastIndexOf(one);
    const rest = `${text.slice(0, from)} ${text.slice(from + one.length)}`.replace(/[\s_]+/g, ' ').trim();
    return tenor === undefined ? undefined : { tenor, rest };
  });
}

/** The unit of bare tenors under a header such as "Term (months)": years unless it says otherwise. */
export function bareUnit(words: string): TenorUnit {
  return choiceIn(words, UNITS_IN_WORDS) ?? 'Y';
}

/** A tenor's length, near enough to sort and to cut by. */
export function tenorYears(tenor: string): number {
  return Math.round((tenorDate(0, tenor) / DAYS.Y) * 120) / 120;
}
