import { expect, test } from 'vitest';
import { testApplication } from '../../support/application.ts';

test('a choice leaves the others alone, and one that is refused names its field and changes nothing', async () => {
  const { api } = testApplication();
  const patch = (json) => api.preferences.$patch({ json });
  await patch({ locale: 'de-DE' });
  const stored = await (await patch({ theme: 'dark' })).json();
  expect(stored).toMatchObject({ locale: 'de-DE', theme: 'dark', usualBehaviour: 'typical' });

  const refusal = await patch({ theme: 'light', usualTerms: { ...stored.usualTerms, prepayment: 'sometimes' } });
  expect(refusal.status).toBe(400);
  expect((await refusal.json()).error.message).toMatch(/prepayment.*must name a preset/);
  expect(await (await api.preferences.$get()).json()).toEqual(stored);
});
