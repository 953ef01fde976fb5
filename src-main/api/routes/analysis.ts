import { Hono } from 'hono';
import { z } from 'zod';
import { marketSchema } from '../../../src-engine/market/market.ts';
import { settingsSchema } from '../../../src-engine/monte-carlo/settings.ts';
import { runChecks } from '../../jobs/analysis.ts';
import { FILE_FORMATS } from '../../reports/output.ts';
import { CHECK_IDS } from '../../shared/labels/checks.ts';
import { checked } from '../checked.ts';
import type { AppEnv } from '../context.ts';
import { locale } from '../locale.ts';
import { streamJob } from '../stream-job.ts';

/** The market comes whole, since the screen tries model choices on it that are not saved. */
const subjectSchema = z.object({ market: marketSchema, settings: settingsSchema });
const filledFormSchema = subjectSchema.extend({ type: z.string().max(100), fields: z.record(z.string(), z.unknown()) });

const caseSchema = z.object({
  check: z.enum(CHECK_IDS),
  label: z.string().max(500),
  simulated: z.number(),
  expected: z.number(),
  figure: z.number(),
  standardError: z.number(),
  tolerance: z.number(),
  passed: z.boolean(),
  counts: z.boolean(),
});

/** The cases that the screen shows, so that the file holds the same figures without a second run. */
const checksFileSchema = subjectSchema.extend({
  cases: z.array(caseSchema).min(1).max(100_000),
  format: z.enum(FILE_FORMATS),
  locale,
  csvLocale: locale,
});

export const analysisRoutes = new Hono<AppEnv>()
  .post('/forms', checked('json', subjectSchema.pick({ market: true })), async (c) =>
    c.json(await c.env.pool.run('analysis', 'forms', c.req.valid('json').market, { interactive: true })),
  )
  .post('/price', checked('json', filledFormSchema), (c) =>
    streamJob(c, (control) => c.env.pool.run('analysis', 'priceForm', c.req.valid('json'), control)),
  )
  .post('/plots', checked('json', filledFormSchema), (c) =>
    streamJob(c, (control) => c.env.pool.run('analysis', 'plots', c.req.valid('json'), control)),
  )
  .post('/checks', checked('json', subjectSchema), (c) =>
    streamJob(c, (control) => runChecks(c.env.pool, c.req.valid('json'), control)),
  )
  .post('/checks/file', checked('json', checksFileSchema), async (c) => {
    const { bytes, mediaType } = await c.env.pool.run('analysis', 'checksFile', c.req.valid('json'));
    return c.body(bytes, 200, { 'Content-Type': mediaType });
  });
