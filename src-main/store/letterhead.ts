import type { LetterheadChoices } from '../shared/letterhead.ts';
import type { Store } from './store.ts';

export function getLetterhead(store: Store): LetterheadChoices {
  return store
    .prepare('SELECT bank, officer, logo, offer_days AS offerDays FROM letterhead')
    .get() as LetterheadChoices;
}

export function updateLetterhead(store: Store, changes: Partial<LetterheadChoices>): LetterheadChoices {
  store
    .prepare('UPDATE letterhead SET bank = :bank, officer = :officer, logo = :logo, offer_days = :offerDays')
    .run({ ...getLetterhead(store), ...changes });
  return getLetterhead(store);
}
