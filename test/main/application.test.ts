import { expect, onTestFinished, test } from 'vitest';
import { openApplication } from '../../src-main/application.ts';
import { RENDERER_FOLDER, WORKER_PATH } from '../../src-main/hosts/installation.ts';
import { scratchFolder } from '../support/scratch.ts';

async function opened(dataFolder, workerPath) {
  const application = await openApplication({ dataFolder, workerPath, rendererFolder: RENDERER_FOLDER });
  return { ...application, get: (path) => application.handler(new Request(`http://loanwright${path}`)) };
}

test('the window is served while the sample is being valued, and a later launch finishes what was cut short', async () => {
  const dataFolder = scratchFolder();
  const neverAnswers = new URL('data:text/javascript,setInterval(() => {}, 1000)');
  const first = await opened(dataFolder, neverAnswers);
  expect(await (await first.get('/')).text()).toContain('<title>Loanwright</title>');
  await first.close();

  const second = await opened(dataFolder, WORKER_PATH);
  onTestFinished(second.close);
  expect(await (await second.get('/api/runs')).json()).toMatchObject([{ madeUp: true, totals: { loans: 60 } }]);
});
