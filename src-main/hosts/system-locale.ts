/** Language, script and region, and the region whose formats macOS uses instead: `de_DE.UTF-8`, `en-US@rg=dezzzz`. */
const LOCALE_NAME = /^([a-z]{2,3})(?:[-_]([A-Z][a-z]{3}))?(?:[-_]([A-Z]{2}|\d{3}))?(?:[.@](?:.*rg=([a-z]{2}))?.*)?$/;

function languageTag(name: string): string | undefined {
  const [, language, script, home, override] = LOCALE_NAME.exec(name) ?? [];
  if (language === undefined) return undefined;
  const region = override?.toUpperCase() ?? home;
  const tag = new Intl.Locale(language, { script, region }).baseName;
  if (region === undefined || new Intl.NumberFormat(tag).resolvedOptions().locale.endsWith(region)) return tag;
  // There are no formats for a pair such as English in Brazil, and English's own would have the wrong decimal mark.
  return `${new Intl.Locale(`und-${region}`).maximize().language}-${region}`;
}

/**
 * The system's regional format as a language tag, which need not be its display language; undefined if it names none.
 * `reported` is what Electron says. Without it, Node's own is taken on Windows, and the POSIX variables elsewhere.
 * On Linux those always win, since ICU follows the language of messages there.
 */
export function systemLocale(reported?: string, env = process.env, platform = process.platform): string | undefined {
  if (platform === 'win32') return languageTag(reported ?? new Intl.NumberFormat().resolvedOptions().locale);
  if (platform === 'darwin' && reported !== undefined) return languageTag(reported);
  return languageTag([env.LC_ALL, env.LC_NUMERIC, env.LANG].find(Boolean) ?? '');
}
