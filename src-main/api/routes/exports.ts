import { Hono } from 'hono';
import { z } from 'zod';
import { COPIES } from '../../reports/documents/term-sheet/input.ts';
import { storedBook } from '../../services/exporting.ts';
import { quoteForSheet } from '../../services/term-sheets.ts';
import { listLoans } from '../../store/loans.ts';
import { getPortfolio } from '../../store/portfolios.ts';
import { checked, idParam } from '../checked.ts';
import type { AppEnv } from '../context.ts';
import { locale } from '../locale.ts';
import { questionSchema, withMarket } from '../quote-request.ts';
import { streamJob } from '../stream-job.ts';

const runSchema = z.object({ format: z.enum(['pdf', 'xlsx', 'csv']), locale });
const termSheetSchema = questionSchema.extend({ copy: z.enum(COPIES), madeUp: z.boolean().optional(), locale });

/** Each is a job whose result is the file. A worker builds it, so that a long report holds up nothing else. */
export const exportRoutes = new Hono<AppEnv>()
  .post('/runs/:id', idParam, checked('json', runSchema), (c) =>
    streamJob(c, async (control) => {
      const input = await storedBook(c.env.store, c.req.valid('param').id);
      return c.env.pool.run('reports', 'book', { ...input, ...c.req.valid('json') }, control);
    }),
  )
  .post('/portfolios/:id', idParam, (c) =>
    streamJob(c, (control) => {
      const { id, behaviour } = getPortfolio(c.env.store, c.req.valid('param').id);
      return c.env.pool.run('reports', 'tape', { rows: listLoans(c.env.store, id), behaviour }, control);
    }),
  )
  .post('/term-sheet', checked('json', termSheetSchema), (c) =>
    streamJob(c, async (control) => {
      const request = withMarket(c.env.store, c.req.valid('json'));
      const loans = [await quoteForSheet(c.env.pool, request, request.copy, control)];
      return c.env.pool.run('reports', 'termSheet', { ...request, loans }, { ...control, interactive: true });
    }),
  );
