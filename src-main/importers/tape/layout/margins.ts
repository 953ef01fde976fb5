import { formatDate } from '../../../../src-engine/dates/calendar.ts';
import { currencyOf } from '../../../shared/parse/currencies.ts';
import { decideDateOrder, readDate } from '../../../shared/parse/dates.ts';
import { plainText } from '../../../shared/parse/words.ts';
import type { Reading } from '../reading.ts';

/** The date after "as of" in a title or note, if it can be read only one way. */
export function titleDate({ margins, options }: Reading): string | undefined {
  for (const text of margins) {
    const written = /(?:as (?:of|at)|stichtag|per|stand|au)(?: date)?:? +([\w./-]+(?:,? \w+,? \d{4})?)/i
      .exec(text)?.[1]
      ?.replace(/\.$/, '');
    const { status, choice } = decideDateOrder([written]);
    const date =
      status === 'unclear' && !options.dateOrder ? undefined : readDate(written, options.dateOrder ?? choice);
    if (date !== undefined) return formatDate(date);
  }
  return undefined;
}

/** The currency of a title or note such as "Amounts in EUR", for a tape whose rows name none. */
export function titleCurrency({ margins, matches, findings }: Reading): string | undefined {
  if (matches.has('currency')) return undefined;
  const named = margins.flatMap((text) =>
    [
      ...plainText(text).matchAll(
        /\b(?:in|en|currency:?|wahrung:?|devise ?:?) (?:thousands of )?[tk]?([€£]|euros?\b|[a-z]{3}\b)/g,
      ),
    ].flatMap(([, name = '']) => currencyOf(name) ?? []),
  );
  const [currency] = named;
  if (currency === undefined || named.some((other) => other !== currency)) return undefined;
  findings.say(`The amounts were taken to be in ${currency}, as a title or note says.`, '--set currency=CODE');
  return currency;
}
