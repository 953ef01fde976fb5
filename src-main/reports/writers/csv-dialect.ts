import type { DecimalMark } from '../../shared/parse/numbers.ts';
import { decimalMark } from '../../shared/parse/typed-number.ts';

export interface CsvDialect {
  readonly delimiter: ',' | ';';
  readonly decimalMark: DecimalMark;
}

/** Switzerland and Liechtenstein part lists with semicolons even where they write a decimal point. */
const SEMICOLON_REGIONS: readonly (string | undefined)[] = ['CH', 'LI'];

/** What Excel expects under a regional format. Without one, or with one that `Intl` lacks, commas and points. */
export function csvDialect(locale: string | undefined): CsvDialect {
  const [known] = Intl.NumberFormat.supportedLocalesOf(locale ?? []);
  if (known === undefined) return { delimiter: ',', decimalMark: 'point' };
  const mark = decimalMark(known);
  const hasSemicolons = mark === 'comma' || SEMICOLON_REGIONS.includes(new Intl.Locale(known).maximize().region);
  return { delimiter: hasSemicolons ? ';' : ',', decimalMark: mark };
}
