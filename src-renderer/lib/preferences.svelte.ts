import type { PreferenceState } from '../../src-main/api/routes/preferences.ts';
import { DEFAULT_PREFERENCES } from '../../src-main/shared/preferences.ts';

/** What is stored. `choose` in `state/preferences.ts` changes it. */
class StoredPreferences {
  value = $state.raw<PreferenceState>({ ...DEFAULT_PREFERENCES, systemLocale: null });
}

export const preferences = new StoredPreferences();
