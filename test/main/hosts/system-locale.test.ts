import { expect, test } from 'vitest';
import { systemLocale } from '../../../src-main/hosts/system-locale.ts';

test.for([
  ['Windows', 'win32', 'de-DE', { LANG: 'en_US.UTF-8' }, 'de-DE'],
  ['macOS with another region’s formats', 'darwin', 'en-US@rg=dezzzz', {}, 'en-DE'],
  ['Linux with German numbers', 'linux', 'en-US', { LANG: 'en_US.UTF-8', LC_NUMERIC: 'de_DE.UTF-8' }, 'de-DE'],
  ['Linux with LC_ALL', 'linux', undefined, { LC_ALL: 'fr_FR@euro', LC_NUMERIC: 'de_DE' }, 'fr-FR'],
  ['Linux with an empty LC_ALL', 'linux', undefined, { LC_ALL: '', LANG: 'de_CH' }, 'de-CH'],
  ['Linux without a locale', 'linux', undefined, { LANG: 'C.UTF-8' }, undefined],
])('the regional format on %s', ([, platform, reported, env, expected]) => {
  expect(systemLocale(reported, env, platform)).toBe(expected);
});

test('English in a region that has no English formats takes the region’s decimal mark', () => {
  expect((1234.5).toLocaleString(systemLocale('en-BR', {}, 'win32'))).toBe('1.234,5');
});
