import { settleCurrency } from './currencies.ts';
import { type DecimalMark, type Figure, readFigure, shifted, toFraction } from './numbers.ts';
import { amountUnit, plainRate, plainTime, readTimeUnit, toWholeMonths } from './units.ts';

/** What typed text comes to. Where `value` is missing or would not do, `candidates` are what may have been meant. */
export interface NumberReading {
  readonly value: number | undefined;
  readonly candidates: readonly number[];
}

/** The field that a number is typed into. */
export interface NumberTarget {
  /** As the field shows it, such as `USD`, `%` or `months`. */
  readonly unit?: string | undefined;
  /** A bare number is multiplied by ten to this power: −2 for per cent, −4 for basis points. */
  readonly exponent?: number;
  readonly wouldDo?: (value: number) => boolean;
}

export function decimalMark(locale: string): DecimalMark {
  const parts = new Intl.NumberFormat(locale, { numberingSystem: 'latn' }).formatToParts(1.5);
  return parts.find(({ type }) => type === 'decimal')?.value === ',' ? 'comma' : 'point';
}

/** Undefined where the figure's own unit does not suit the field, as years do not suit an amount, nor euros dollars. */
function inUnitOf({ unit = '', exponent = 0 }: NumberTarget, figure: Figure): number | undefined {
  const own = unit.toLowerCase();
  if (figure.unit === '' || figure.unit === own || (figure.unit === '%' && own === 'per 100'))
    return shifted(figure.value, exponent);
  if (/^(?:%|bp)/.test(own)) {
    const fraction = toFraction(figure, 'fraction');
    return fraction && shifted(fraction, exponent + (own === '%' ? 2 : 4));
  }
  const monthsEach = readTimeUnit(own);
  if (monthsEach !== undefined) {
    const months = figure.value * (readTimeUnit(figure.unit) ?? NaN);
    return monthsEach === 1 || Number.isNaN(months) ? toWholeMonths(months) : months / monthsEach;
  }
  const beside = amountUnit(figure.unit);
  if (beside === undefined || (settleCurrency(beside.currency, unit) ?? unit) !== unit) return undefined;
  return shifted(figure.value, exponent + Math.log10(beside.scale ?? 1));
}

/**
 * Reads what a tape's cell may hold, such as `$1.2m`, `525 bp` or `10 years`, with the decimal mark of `locale`. Text such as
 * 250.000 reads with either mark. Where both numbers would do, and the locale's is the less usual way to write one (three
 * decimals, or thousands of millions), it is ambiguous and has no value.
 */
export function readNumber(text: string, locale: string, target: NumberTarget = {}): NumberReading {
  const { wouldDo = () => true } = target;
  const tidy = plainRate(plainTime(text.replace(/\p{Bidi_Control}/gu, '')));
  const mark = decimalMark(locale);
  const figures = [readFigure(tidy, mark), readFigure(tidy, mark === 'point' ? 'comma' : 'point')];
  const [own, other] = figures.map((figure) => figure && inUnitOf(target, figure));
  if (other === undefined || other === own || !wouldDo(other)) return { value: own, candidates: [] };
  if (own === undefined || !wouldDo(own)) return { value: own, candidates: [other] };
  const isScaled = amountUnit(figures[0]?.unit ?? '')?.scale !== undefined;
  const isUsual = tidy.includes(mark === 'point' ? '.' : ',') === isScaled;
  return isUsual ? { value: own, candidates: [] } : { value: undefined, candidates: [own, other] };
}
