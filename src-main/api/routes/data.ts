import { createReadStream } from 'node:fs';
import { Readable } from 'node:stream';
import { Hono } from 'hono';
import { createMiddleware } from 'hono/factory';
import { z } from 'zod';
import { InputError } from '../../../src-engine/errors.ts';
import { handOver, handOverQuotes, takeIn, takeInQuotes } from '../../services/handover.ts';
import { ensureSample, valueSample } from '../../services/sample.ts';
import { quoteLabelsSchema } from '../../shared/saved-quote.ts';
import { summaryOf } from '../../store/quotes.ts';
import { VERSION } from '../../version.ts';
import { checked, idParam } from '../checked.ts';
import type { AppEnv } from '../context.ts';

const FILE = { 'Content-Type': 'application/octet-stream' };
const backupParam = checked('param', z.object({ name: z.string().max(255) }));

/** A job that outlived a restore would store its results under ids that now mean something else. */
const stopJobs = createMiddleware<AppEnv>((c, next) => {
  for (const job of c.env.jobs.values()) job.abort();
  return next();
});

export const dataRoutes = new Hono<AppEnv>()
  .get('/', (c) => {
    const { data, backups } = c.env;
    return c.json({
      version: VERSION,
      folder: data.path,
      damage: data.damage ?? null,
      backups: data.backups(),
      backupFailure: backups.failure ?? null,
    });
  })
  .post('/backups', async (c) => c.json({ name: await c.env.data.backUp('manual') }))
  .get('/backups/:name', backupParam, (c) => {
    const file = createReadStream(c.env.data.backupPath(c.req.valid('param').name));
    return c.body(Readable.toWeb(file) as ReadableStream, 200, FILE);
  })
  .delete('/backups/:name', backupParam, async (c) => {
    await c.env.data.deleteBackup(c.req.valid('param').name);
    return c.json({});
  })
  .post('/backups/:name/restore', backupParam, stopJobs, async (c) => {
    await c.env.data.restoreBackup(c.req.valid('param').name);
    return c.json({});
  })
  .post('/restore', stopJobs, async (c) => {
    await c.env.data.restoreFile(new Uint8Array(await c.req.arrayBuffer()));
    return c.json({});
  })
  .post('/afresh', async (c) => {
    if (c.env.data.damage === undefined) throw new InputError('Only a damaged data file can be set aside.');
    await c.env.data.startAfresh();
    ensureSample(c.env.store);
    await valueSample(c.env);
    return c.json({});
  })
  .get('/portfolios/:id', idParam, (c) => c.body(handOver(c.env.store, c.req.valid('param').id), 200, FILE))
  .post('/portfolios', async (c) => c.json(takeIn(c.env.store, await c.req.text())))
  .get('/quotes', checked('query', quoteLabelsSchema.pick({ borrower: true }).partial()), (c) =>
    c.body(handOverQuotes(c.env.store, c.req.valid('query').borrower), 200, FILE),
  )
  .post('/quotes', async (c) => c.json(takeInQuotes(c.env.store, await c.req.text()).map(summaryOf)));
