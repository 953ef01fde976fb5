import { Hono } from 'hono';
import { z } from 'zod';
import { isoDateSchema } from '../../../src-engine/dates/calendar.ts';
import { draftSchema } from '../../../src-engine/loans/loan.ts';
import { payoffChoicesSchema } from '../../../src-engine/loans/payoff/basis.ts';
import { currencySchema, marketSchema } from '../../../src-engine/market/market.ts';
import { COPIES } from '../../reports/documents/term-sheet/input.ts';
import { projectIfCurrent, storedBook } from '../../services/exporting.ts';
import { termSheet } from '../../services/term-sheets.ts';
import { getLetterhead } from '../../store/letterhead.ts';
import { listLoans } from '../../store/loans.ts';
import { getPortfolio } from '../../store/portfolios.ts';
import { getQuote } from '../../store/quotes.ts';
import { checked, idParam } from '../checked.ts';
import type { AppEnv } from '../context.ts';
import { locale } from '../locale.ts';
import { questionSchema, withMarket } from '../quote-request.ts';
import { streamJob } from '../stream-job.ts';

/** `locale` has no bearing on CSV, which programs read: that has commas and points unless `csvLocale` is given. */
const csvSchema = z.object({ csvLocale: locale });
const runSchema = csvSchema.extend({ format: z.enum(['pdf', 'xlsx', 'csv']), locale });
const madeUp = z.boolean().optional();
const copySchema = z.object({ copy: z.enum(COPIES), locale });
const termSheetSchema = questionSchema.extend({ ...copySchema.shape, madeUp, expires: isoDateSchema.optional() });
const contractSchema = z.object({
  loan: draftSchema,
  market: marketSchema.optional(),
  currency: currencySchema,
  today: isoDateSchema,
  madeUp,
  locale,
});
const payoffSchema = contractSchema.extend({
  date: isoDateSchema,
  issued: isoDateSchema,
  choices: payoffChoicesSchema.default({}),
});
const scheduleSchema = contractSchema.extend({
  ...csvSchema.shape,
  format: z.enum(['xlsx', 'csv']),
  fromStart: z.boolean().optional(),
});

/** Each is a job whose result is the file. A worker builds it, so that a long report holds up nothing else. */
export const exportRoutes = new Hono<AppEnv>()
  .post('/runs/:id', idParam, checked('json', runSchema), (c) =>
    streamJob(c, async (control) => {
      const { id } = c.req.valid('param');
      if (c.req.valid('json').format !== 'csv') await projectIfCurrent(c.env, id, control);
      const input = await storedBook(c.env.store, id);
      return c.env.pool.run('reports', 'book', { ...input, ...c.req.valid('json') }, control);
    }),
  )
  .post('/portfolios/:id', idParam, checked('query', csvSchema), (c) =>
    streamJob(c, (control) => {
      const { id, behaviour } = getPortfolio(c.env.store, c.req.valid('param').id);
      const input = { rows: listLoans(c.env.store, id), behaviour, ...c.req.valid('query') };
      return c.env.pool.run('reports', 'tape', input, control);
    }),
  )
  .post('/term-sheet', checked('json', termSheetSchema), (c) =>
    streamJob(c, (control) => termSheet(c.env, withMarket(c.env.store, c.req.valid('json')), control)),
  )
  .post('/saved-quotes/:id', idParam, checked('json', copySchema), (c) =>
    streamJob(c, (control) =>
      termSheet(c.env, { ...getQuote(c.env.store, c.req.valid('param').id), ...c.req.valid('json') }, control),
    ),
  )
  .post('/payoff-letter', checked('json', payoffSchema), (c) =>
    streamJob(c, (control) => {
      const input = { ...c.req.valid('json'), letterhead: getLetterhead(c.env.store) };
      return c.env.pool.run('reports', 'payoffLetter', input, { ...control, interactive: true });
    }),
  )
  .post('/schedule', checked('json', scheduleSchema), (c) =>
    streamJob(c, (control) => {
      const input = { ...c.req.valid('json'), letterhead: getLetterhead(c.env.store) };
      return c.env.pool.run('reports', 'schedule', input, { ...control, interactive: true });
    }),
  );
