import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { openApplication } from '../../../src-main/application.ts';
import { RENDERER_FOLDER, WORKER_PATH } from '../../../src-main/hosts/installation.ts';
import { jobResult, tapeUpload } from '../../support/application.ts';
import { dataUrl, png } from '../../support/images.ts';
import { scratchFolder } from '../../support/scratch.ts';

// Version 0.1.0 wrote this database through its own routes, and gave the answers beside it. Every later version must
// open it whole, so neither file is ever made again: a change that fails here needs a migration.
const fixture = (extension) => new URL(`../../fixtures/first-format.${extension}`, import.meta.url);
const { answers, tape, ownPortfolio } = JSON.parse(readFileSync(fixture('json'), 'utf8'));

async function opened() {
  const dataFolder = scratchFolder();
  copyFileSync(fixture('sqlite'), join(dataFolder, 'loanwright.sqlite'));
  const application = await openApplication({ dataFolder, workerPath: WORKER_PATH, rendererFolder: RENDERER_FOLDER });
  onTestFinished(application.close);
  const request = (path, init?) => application.handler(new Request(`http://loanwright/api${path}`, init));
  const sender =
    (method) =>
    (path, body = {}) =>
      request(path, { method, headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(body) });
  return { request, post: sender('POST'), patch: sender('PATCH'), get: async (path) => (await request(path)).json() };
}

test('a database of the first format gives the markets, portfolios, loans and runs that it was left with', async () => {
  const { get } = await opened();
  expect(Object.keys(answers).length).toBeGreaterThan(10);
  for (const [path, answer] of Object.entries(answers)) expect(await get(path), path).toMatchObject(answer);
});

test('its runs can be reported and compared, its mapping is recalled, and its portfolios can be valued', async () => {
  const { request, post, get } = await opened();
  const [latest, earlier] = (await get('/runs')).filter(({ portfolioId }) => portfolioId === ownPortfolio);
  for (const { id } of [latest, earlier]) {
    for (const format of ['pdf', 'xlsx', 'csv']) await jobResult(post(`/exports/runs/${id}`, { format }));
  }
  // By hand from the stored answers: row 1 was edited, row 9 deleted, and rows 11 and 13 were imported.
  expect(await get(`/runs/${latest.id}/since/${earlier.id}`)).toMatchObject({
    added: { loans: 2, change: expect.closeTo(216_931.7095 + 1024.4523, 3) },
    gone: { loans: 1, change: expect.closeTo(-1_118_075.2742, 3) },
    rest: { loans: 9, change: expect.closeTo(4_027_877.925 - 4_179_235.9626, 3) },
    moves: [-1_118_075.27, 216_931.71, -151_358.04, 1024.45].map((change) => ({ change: expect.closeTo(change, 2) })),
  });

  const upload = tapeUpload({ portfolioId: ownPortfolio, recall: true }, tape);
  const { recalled, plan } = await jobResult(request('/imports/preview', upload));
  expect([recalled, plan.unchanged]).toEqual([true, tape.length - 1]);

  const { totals } = await jobResult(post(`/portfolios/${ownPortfolio}/value`));
  const before = (await get(`/runs/${latest.id}`)).totals;
  expect(totals.loans).toBe(before.loans);
  // This needs no simulation, so a better one must leave it alone.
  expect(totals.valueWithoutOption / before.valueWithoutOption).toBeCloseTo(1, 6);
});

test('the change between its runs is explained by cause, and so is that to a run of this version', async () => {
  const { post } = await opened();
  const causesOf = async (later, earlier) => {
    const { causes } = await jobResult(post(`/runs/${later}/explain/${earlier}`));
    return Object.fromEntries(causes.flatMap(({ cause, change, loans }) => (loans > 0 ? [[cause, change]] : [])));
  };
  // By hand from the stored answers, as above. The edit of row 1 gave it a lower balance and other terms.
  const { balances, terms, ...others } = await causesOf(3, 2);
  expect(balances + terms).toBeCloseTo(4_027_877.925 - 4_179_235.9626, 3);
  expect(others).toEqual({
    gone: expect.closeTo(-1_118_075.2742, 3),
    added: expect.closeTo(216_931.7095 + 1024.4523, 3),
  });
  const { id, totals } = await jobResult(post(`/portfolios/${ownPortfolio}/value`));
  expect(await causesOf(id, 3)).toEqual({
    assumptions: expect.closeTo(totals.value - answers['/runs/3'].totals.value, 6),
  });
  await jobResult(post(`/runs/${id}/explain/2/report`, { format: 'pdf' }));

  await expect(jobResult(post('/runs/3/cash-flows'))).rejects.toThrow('Version 0.1.0 made this run.');
  expect((await jobResult(post(`/runs/${id}/cash-flows`))).cashFlows.at(-1).balance).toBeCloseTo(0, 2);
});

test('valued again, its run is told apart from the new engine’s, by less than its standard error', async () => {
  const { post, get } = await opened();
  const { value, standardError } = answers['/runs/3'].totals;
  const repeated = await jobResult(post('/runs/3/repeat'));
  const engineChange = { version: '0.1.0', difference: repeated.value - value, standardError };
  expect(repeated.engineChange).toEqual(engineChange);
  // The new control variate removes most of the stored run's own error, so the two differ by about that.
  expect(Math.abs(engineChange.difference)).toBeLessThan(standardError);

  const valueAgain = () => jobResult(post(`/portfolios/${ownPortfolio}/value`));
  const { id } = await valueAgain();
  expect((await get(`/portfolios/${ownPortfolio}`)).engineChange).toEqual(engineChange);
  expect((await get(`/runs/${id}/since/3`)).engineChange).toEqual(engineChange);
  // Run 2 had other loans, and the next run has the same engine.
  expect(await get(`/runs/${id}/since/2`)).not.toHaveProperty('engineChange');
  await valueAgain();
  expect(await get(`/portfolios/${ownPortfolio}`)).not.toHaveProperty('engineChange');
});

test('it gains a place for the regional format, which starts as the system’s', async () => {
  const { patch, get } = await opened();
  expect((await get('/preferences')).locale).toBeNull();
  const choose = (locale) => patch('/preferences', { locale });
  await choose('de-CH');
  expect((await choose('not a locale')).status).toBe(400);
  expect((await get('/preferences')).locale).toBe('de-CH');
  await choose(null);
  expect((await get('/preferences')).locale).toBeNull();
});

test('it gains saved quotes and a letterhead, which a backup then holds', async () => {
  const { post, patch, get } = await opened();
  const held = async () => [await get('/saved-quotes'), await get('/preferences/letterhead')];
  expect(await held()).toEqual([[], { bank: '', officer: '', logo: null, offerDays: 30 }]);

  const { portfolio } = await get(`/portfolios/${ownPortfolio}`);
  const [{ loan }] = await get(`/portfolios/${ownPortfolio}/loans`);
  const labels = { borrower: 'Example Farms', name: 'Renewal', expires: '2030-01-31' };
  const quote = await jobResult(post('/saved-quotes', { loan, marketId: portfolio.marketId, ...labels }));
  const letterhead = { bank: 'First Example Bank', officer: 'A. Officer', logo: dataUrl(png()), offerDays: 14 };
  await patch('/preferences/letterhead', letterhead);
  const { name } = await (await post('/data/backups')).json();

  await patch('/saved-quotes', { edits: [{ id: quote.id, deleted: true }] });
  await patch('/preferences/letterhead', { bank: '', logo: null });
  expect(await held()).toMatchObject([[], { logo: null }]);
  await post(`/data/backups/${name}/restore`);
  expect(await held()).toMatchObject([[{ ...labels, figures: quote.figures }], letterhead]);
});
