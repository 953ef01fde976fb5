import { Hono } from 'hono';
import { z } from 'zod';
import { isoDateSchema } from '../../../src-engine/dates/calendar.ts';
import { between, validated } from '../../../src-engine/errors.ts';
import { bankSource } from '../../../src-engine/market/bank-in-force.ts';
import { driverSchema } from '../../../src-engine/market/driver.ts';
import { type Market, marketSchema } from '../../../src-engine/market/market.ts';
import { MOST_HULL_WHITE_VOLATILITY } from '../../../src-engine/market/rate-model.ts';
import { parseMarket } from '../../../src-engine/market/resolve.ts';
import { DEFAULT_SETTINGS } from '../../../src-engine/monte-carlo/settings.ts';
import type { NamedSource } from '../../importers/market/file.ts';
import { isMarketFile, readMarketFile } from '../../importers/market/market-file.ts';
import {
  FILE_ROLES,
  type FileRole,
  FITTING_PATHS,
  localDate,
  placesSchema,
  readingSchema,
} from '../../importers/market/options.ts';
import { createMarket, getMarket, listMarkets, setMarketDeleted, updateMarket } from '../../store/markets.ts';
import { MOST_NAME_LENGTH } from '../../store/portfolios.ts';
import { checked, idParam, idSchema } from '../checked.ts';
import type { AppEnv } from '../context.ts';
import { streamJob } from '../stream-job.ts';

const snapshotSchema = z.object({ name: z.string().trim().min(1).max(MOST_NAME_LENGTH), market: marketSchema });
const marketBody = checked('json', snapshotSchema.pick({ market: true }));

const fileBody = checked('form', z.object({ file: z.file() }));

/** A market file's market, or what a table holds figures for. */
export interface Recognised {
  readonly market?: Market;
  readonly roles: readonly FileRole[];
}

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
  places: jsonText.optional(),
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
    const bank = market.bank ?? bankSource(listMarkets(c.env.store), market.currency)?.market.bank;
    return c.json(createMarket(c.env.store, name, parseMarket({ ...market, bank })));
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
      places: validated(placesSchema, form.places ?? {}, 'The places'),
      settings: { ...DEFAULT_SETTINGS, paths: FITTING_PATHS },
    };
    // A curve alone is read in a moment, so it need not wait behind a valuation.
    const interactive = Object.keys(request.files).join() === 'curve';
    return streamJob(c, (control) => c.env.pool.run('markets', 'build', request, { ...control, interactive }));
  })
  .post('/recognise', fileBody, async (c) => {
    const { file } = c.req.valid('form');
    const source = new Uint8Array(await file.arrayBuffer());
    if (isMarketFile(source)) return c.json<Recognised>({ market: readMarketFile(source, file.name), roles: [] });
    const roles = await c.env.pool.run('markets', 'recogniseFile', { name: file.name, source }, { interactive: true });
    return c.json<Recognised>({ roles });
  })
  .post('/read', fileBody, async (c) => {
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
