import { Hono } from 'hono';
import { letterheadSchema } from '../../shared/letterhead.ts';
import { type Preferences, preferencesSchema } from '../../shared/preferences.ts';
import { getLetterhead, updateLetterhead } from '../../store/letterhead.ts';
import { getPreferences, updatePreferences } from '../../store/preferences.ts';
import { checked } from '../checked.ts';
import type { AppEnv, Application } from '../context.ts';
import { locale } from '../locale.ts';

export interface PreferenceState extends Preferences {
  /** The system's regional format; null where the host cannot tell it. */
  readonly systemLocale: string | null;
}

function stateOf({ store, systemLocale }: Application): PreferenceState {
  return { ...getPreferences(store), systemLocale: systemLocale ?? null };
}

export const preferenceRoutes = new Hono<AppEnv>()
  .get('/', (c) => c.json(stateOf(c.env)))
  .patch('/', checked('json', preferencesSchema.partial().extend({ locale: locale.nullable() })), (c) => {
    updatePreferences(c.env.store, c.req.valid('json'));
    return c.json(stateOf(c.env));
  })
  .get('/letterhead', (c) => c.json(getLetterhead(c.env.store)))
  .patch('/letterhead', checked('json', letterheadSchema.partial()), async (c) => {
    const changes = c.req.valid('json');
    const logo = typeof changes.logo === 'string' && {
      logo: await c.env.pool.run('reports', 'logo', changes.logo, { interactive: true }),
    };
    return c.json(updateLetterhead(c.env.store, { ...changes, ...logo }));
  });
