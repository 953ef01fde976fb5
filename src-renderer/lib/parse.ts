const MAGNITUDES: Readonly<Record<string, number>> = { '': 0, k: 3, m: 6, bn: 9 };

/** Thousands, or lakhs and crores. */
const GROUPED = /^[1-9]\d{0,2}(?:_\d{2,3})*_\d{3}$/;

/** What typed text comes to. Where `value` is missing or would not do, `candidates` are what may have been meant. */
export interface NumberReading {
  readonly value: number | undefined;
  readonly candidates: readonly number[];
}

function decimalMark(locale: string): string {
  const parts = new Intl.NumberFormat(locale, { numberingSystem: 'latn' }).formatToParts(1.5);
  return parts.find(({ type }) => type === 'decimal')?.value ?? '.';
}

/** A misplaced group mark is refused, not skipped: "5,25" in English must not become 525. */
function parseWith(mark: string, text: string, exponent: number): number | undefined {
  const [, sign = '', digits = '', magnitude = ''] = /^([+-]?)([\d.,'’\s]*?)\s*(k|m|bn)?$/.exec(text) ?? [];
  const [grouped = '', fraction = '', ...excess] = digits.split(mark);
  const whole = grouped.replace(/\D/g, '_');
  const wellFormed = (/^\d*$/.test(whole) || GROUPED.test(whole)) && /^\d*$/.test(fraction) && excess.length === 0;
  if (!wellFormed || whole + fraction === '') return undefined;
  // Scaling in the text keeps 5.1% at exactly 0.051.
  const value = Number(`${sign}0${whole.replaceAll('_', '')}.${fraction}e${exponent + (MAGNITUDES[magnitude] ?? 0)}`);
  return Number.isFinite(value) ? value : undefined;
}

/**
 * Reads a number as `locale` writes it, times 10 ^ `exponent`; `250k` and `2.5m` work too. Text such as 250.000 reads
 * with either decimal mark. Where both numbers would do, and the locale's is the less usual way to write one (three
 * decimals, or thousands of millions), it is ambiguous and has no value.
 */
export function readNumber(
  text: string,
  locale: string,
  exponent = 0,
  wouldDo: (value: number) => boolean = () => true,
): NumberReading {
  const tidy = text
    .replace(/\p{Bidi_Control}/gu, '')
    .trim()
    .toLowerCase()
    .replace('−', '-');
  const mark = decimalMark(locale);
  const [own, other] = [mark, mark === '.' ? ',' : '.'].map((some) => parseWith(some, tidy, exponent));
  if (other === undefined || other === own || !wouldDo(other)) return { value: own, candidates: [] };
  if (own === undefined || !wouldDo(own)) return { value: own, candidates: [other] };
  const isUsual = tidy.includes(mark) === /[a-z]$/.test(tidy);
  return isUsual ? { value: own, candidates: [] } : { value: undefined, candidates: [own, other] };
}
