// What someone at the window waits for, timed on the routes that it calls.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { bankBook } from '../support/books.ts';
import { SOFR_MARKET } from '../support/markets.ts';
import { BASELINE, baselineRoot, ROOT, scratchPath } from './command.ts';
import { atLeast, progress, race, report, seconds, timed, times } from './report.ts';

/** Runs `use` on a new application of the build in `root`, with the market and a function that posts to a route. */
async function withApplication(root, workers, use) {
  const modules = ['api/handler', 'hosts/installation', 'jobs/pool', 'store/markets', 'store/migrate', 'store/store'];
  const files = [...modules.map((name) => `src-main/${name}.ts`), 'src-engine/market/resolve.ts'];
  const own = Object.assign(
    {},
    ...(await Promise.all(files.map((file) => import(pathToFileURL(join(root, file)).href)))),
  );
  const store = own.connect(scratchPath('.sqlite'));
  own.migrate(store);
  const pool = new own.Pool(own.WORKER_PATH, workers);
  const handler = own.createHandler({ store, pool, jobs: new Map() }, own.RENDERER_FOLDER);
  const send = async (path, body = {}, method = 'POST') => {
    const init = { method, headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(body) };
    const text = await (await handler(new Request(`http://loanwright/api${path}`, init))).text();
    const last = JSON.parse(text.trim().split('\n').at(-1));
    if (last.error) throw new Error(`${path}: ${JSON.stringify(last.error)}`);
    return last.result ?? last;
  };
  try {
    return await use(send, own.createMarket(store, 'SOFR', own.parseMarket(SOFR_MARKET)).id);
  } finally {
    await pool.close();
    store.close();
  }
}

export async function oneMortgage() {
  progress('One mortgage in the window');
  const loan = bankBook(3)[2];
  const riskTab = (root, route) => () =>
    withApplication(root, 1, async (send, marketId) => {
      await send('/quote', { marketId, loan });
      return timed(() => send(route, { marketId, loan }));
    });
  const rivals = [
    riskTab(baselineRoot(), '/quote/risk'),
    riskTab(ROOT, '/quote/duration'),
    riskTab(ROOT, '/quote/risk'),
  ];
  const [before, duration, all] = await race(rivals, 3);
  report('One mortgage’s duration and convexity in the window', seconds(duration.seconds));
  atLeast(`Their speed against ${BASELINE}`, before.seconds / duration.seconds, times, 5);
  report('The rest of its risk', seconds(all.seconds));
}

export async function oneEdit() {
  progress('One edit in 100,000 loans');
  await withApplication(ROOT, 2, async (send, marketId) => {
    const path = `/portfolios/${(await send('/portfolios', { name: 'Book', currency: 'USD', marketId })).id}`;
    const loans = bankBook(100_000);
    for (let from = 0; from < loans.length; from += 10_000)
      await send(`${path}/loans`, { put: loans.slice(from, from + 10_000) });
    const whole = await timed(() => send(`${path}/value`));
    const edit = await timed(async () => {
      await send(`${path}/loans`, { ids: ['L50001'], set: { rate: 0.05 } }, 'PATCH');
      return send(`${path}/value`);
    });
    report(
      '100,000 loans in the window, and one edit; two workers',
      `${seconds(whole.seconds)}, ${seconds(edit.seconds)}`,
    );
    atLeast('Speed of the edit against the full run', whole.seconds / edit.seconds, times, 50);
  });
}
