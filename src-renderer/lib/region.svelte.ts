import type { DateOrder } from '../../src-main/shared/parse/dates.ts';
import { preferences } from './preferences.svelte.ts';

/** The display language, for a host that cannot tell the regional format. "C" or "POSIX" can give a tag that `Intl` refuses. */
const DISPLAY_LOCALE = /^[a-z]{2,3}(-[a-z\d]{2,8})*$/i.test(navigator.language) ? navigator.language : 'en-US';

/** How numbers and dates are written and read, in the window and in its reports. */
class Region {
  get systemLocale(): string {
    return preferences.value.systemLocale ?? DISPLAY_LOCALE;
  }

  get locale(): string {
    return preferences.value.locale ?? this.systemLocale;
  }

  /** How a date such as 3/5/24 is read. */
  get dateOrder(): DateOrder {
    const [first] = dateOrder(this.locale).split(',');
    return first === 'year' ? 'ymd' : first === 'day' ? 'dmy' : 'mdy';
  }

  /** Whether date fields, which the browser draws in its display language, put day and month the other way round. */
  get datesDiffer(): boolean {
    return dateOrder(this.locale) !== dateOrder(DISPLAY_LOCALE);
  }
}

function dateOrder(locale: string): string {
  const parts = new Intl.DateTimeFormat(locale).formatToParts(0).map(({ type }) => type);
  return parts.filter((type) => type !== 'literal').join();
}

export const region = new Region();
