const CODES = 'usd eur gbp chf jpy cad aud nzd sek nok dkk pln czk huf ron cny hkd sgd inr mxn brl zar krw aed sar ils';

/** A dollar sign alone does not say which dollar. */
const ANY_DOLLAR = '$';
const DOLLARS = new Set(['USD', 'CAD', 'AUD', 'NZD', 'SGD', 'HKD', 'MXN']);

const NAMES = new Map([
  ...CODES.split(' ').map((code) => [code, code.toUpperCase()] as const),
  ...Object.entries({
    [ANY_DOLLAR]: '$,dollar,dollars',
    USD: 'us$,us dollar,us dollars,u.s. dollar,$ usd',
    EUR: '€,euro,euros',
    GBP: '£,sterling,pound sterling',
    JPY: '¥,yen',
    CHF: 'fr.,sfr,sfr.',
    CAD: 'c$,ca$',
    AUD: 'a$,au$',
    INR: '₹',
    BRL: 'r$',
  }).flatMap(([code, names]) => names.split(',').map((name) => [name, code] as const)),
]);

/** The code of a currency's sign, name or code in lower case; undefined if it is not a common one. */
export function currencyOf(name: string): string | undefined {
  return NAMES.get(name);
}

/** A loan's currency once `ANY_DOLLAR` is settled: the expected one needs no mention, if that is a dollar. */
export function settleCurrency(code: string | undefined, expected: string | undefined): string | undefined {
  if (code !== ANY_DOLLAR) return code;
  return expected === undefined || DOLLARS.has(expected) ? undefined : 'USD';
}
