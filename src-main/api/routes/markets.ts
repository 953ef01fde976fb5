import { Hono } from 'hono';
import { z } from 'zod';
import { isoDateSchema } from '../../../src-engine/dates/calendar.ts';
import { between, validated } from '../../../src-engine/errors.ts';
import { driverSchema } from '../../../src-engine/market/driver.ts';
import { marketSchema } from '../../../src-engine/market/market.ts';
import { MOST_HULL_WHITE_VOLATILITY } from '../../../src-engine/market/rate-model.ts';
import { parseMarket } from '../../../src-engine/market/resolve.ts';
import { DEFAULT_SETTINGS } from '../../../src-engine/monte-carlo/settings.ts';
import type { NamedSource } from '../../importers/market/file.ts';
import { readMarketFile } from '../../importers/market/market-file.ts';
import { FILE_ROLES, type FileRole, FITTING_PATHS, localDate, readingSchema } from '../../importers/market/options.ts';
import { createMarket, getMarket, listMarkets, setMarketDeleted, updateMarket } from '../../store/markets.ts';
import { MOST_NAME_LENGTH } from '../../store/portfolios.ts';
import { checked, idParam, idSchema } from '../checked.ts';
import type { AppEnv } from '../context.ts';
import { streamJob } from '../stream-job.ts';

const snapshotSchema = z.object({ name: z.string().trim().min(1).max(MOST_NAME_LENGTH), market: marketSchema });
const marketBody = checked('json', snapshotSchema.pick({ market: true }));

const dynamicsSchema = z.object({
  market: marketSchema,
  volatilityBp: between(0, MOST_HULL_WHITE_VOLATILITY * 1e4).optional(),
  horizonYears: between(1, 100).optional(),
  driver: driverSchema.nullish(),
});

const jsonText = z.string().transform((text, context): unknown => {
  try {
    return JSON.parse(text);
  } catch {
    context.addIssue('must be JSON');
    return z.NEVER;
  }
});

const filesSchema = z.union([z.file(), z.array(z.file())]).optional();

/** The files come under their roles' names. */
const buildSchema = z.object({
  ...(Object.fromEntries(FILE_ROLES.map((role) => [role, filesSchema])) as Record<FileRole, typeof filesSchema>),
  baseId: idSchema.optional(),
  usualDate: isoDateSchema.optional(),
  reading: jsonText.optional(),
});

async function sourcesOf(form: z.output<typeof buildSchema>): Promise<Partial<Record<FileRole, NamedSource[]>>> {
  const sources: Partial<Record<FileRole, NamedSource[]>> = {};
  for (const role of FILE_ROLES) {
    for (const file of [form[role] ?? []].flat()) {
      (sources[role] ??= []).push({ name: file.name, source: new Uint8Array(await file.arrayBuffer()) });
    }
  }
  return sources;
}

/** The routes that work a market out store nothing: the window saves what it wants to keep, and can so undo it. */
export const marketRoutes = new Hono<AppEnv>()
  .get('/', (c) => c.json(listMarkets(c.env.store)))
  .post('/', checked('json', snapshotSchema), (c) => {
    const { name, market } = c.req.valid('json');
    return c.json(createMarket(c.env.store, name, parseMarket(market)));
  })
  .patch('/:id', idParam, checked('json', snapshotSchema.partial()), (c) => {
    const changes = c.req.valid('json');
    if (changes.market) parseMarket(changes.market);
    return c.json(updateMarket(c.env.store, c.req.valid('param').id, changes));
  })
  .put('/:id/deleted', idParam, checked('json', z.object({ deleted: z.boolean() })), (c) => {
    setMarketDeleted(c.env.store, c.req.valid('param').id, c.req.valid('json').deleted);
    return c.json(c.req.valid('json'));
  })
  .post('/build', checked('form', buildSchema), async (c) => {
    const form = c.req.valid('form');
    const request = {
      base: form.baseId === undefined ? undefined : getMarket(c.env.store, form.baseId).market,
      usualDate: form.usualDate ?? localDate(),
      files: await sourcesOf(form),
      reading: validated(readingSchema, form.reading ?? {}, 'The reading'),
      settings: { ...DEFAULT_SETTINGS, paths: FITTING_PATHS },
    };
    return streamJob(c, (control) => c.env.pool.run('markets', 'build', request, control));
  })
  .post('/read', checked('form', z.object({ file: z.file() })), async (c) => {
    const { file } = c.req.valid('form');
    return c.json(readMarketFile(new Uint8Array(await file.arrayBuffer()), file.name));
  })
  .post('/dynamics', checked('json', dynamicsSchema), async (c) =>
    c.json(await c.env.pool.run('markets', 'editDynamics', c.req.valid('json'), { interactive: true })),
  )
  .post('/volatility', marketBody, async (c) =>
    c.json(await c.env.pool.run('markets', 'volatility', c.req.valid('json').market, { interactive: true })),
  )
  .post('/offers', marketBody, (c) =>
    streamJob(c, (control) =>
      c.env.pool.run('markets', 'priceOffers', c.req.valid('json').market, { ...control, interactive: true }),
    ),
  )
  .post('/offers/fit', marketBody, (c) =>
    streamJob(c, (control) => c.env.pool.run('markets', 'fitOffers', c.req.valid('json').market, control)),
  )
  .post('/migration', marketBody, async (c) =>
    c.json(await c.env.pool.run('markets', 'migration', c.req.valid('json').market, { interactive: true })),
  );
