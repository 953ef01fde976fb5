import { formatDate, parseDate } from '../../src-engine/dates/calendar.ts';
import type { LetterheadChoices } from '../../src-main/shared/letterhead.ts';
import { api, json } from '../lib/api.ts';
import { Latest } from '../lib/latest.svelte.ts';
import { todaysDate } from '../lib/today.ts';
import { alternating, inTurn, record } from './undo.svelte.ts';

const NAMES: Readonly<Record<keyof LetterheadChoices, string>> = {
  bank: 'the bank’s name',
  officer: 'the officer’s name',
  logo: 'the logo',
  offerDays: 'how long an offer holds',
};

export const letterhead = new Latest<LetterheadChoices>();

export const loadLetterhead = (): Promise<unknown> => letterhead.run(() => json(api.preferences.letterhead.$get()));
void loadLetterhead();

export function changeLetterhead<Key extends keyof LetterheadChoices>(
  key: Key,
  value: LetterheadChoices[Key],
): Promise<void> {
  const save = async (chosen: LetterheadChoices[Key] | undefined): Promise<void> => {
    letterhead.value = await json(api.preferences.letterhead.$patch({ json: { [key]: chosen } }));
  };
  return inTurn(async () => {
    const before = letterhead.value?.[key];
    if (value === before) return;
    await save(value);
    record({ what: `the change of ${NAMES[key]}`, reverse: alternating(save, before, value) });
  });
}

/** The last day of an offer that is made today; undefined until the letterhead is loaded. */
export function usualExpiry(): string | undefined {
  return letterhead.value && formatDate(parseDate(todaysDate()) + letterhead.value.offerDays);
}
