import { Hono } from 'hono';
import { z } from 'zod';
import { loanSchema } from '../../../src-engine/loans/loan.ts';
import { compareRuns } from '../../services/compare-runs.ts';
import { explainRuns, explanationOf } from '../../services/explaining.ts';
import { runLines, runLoan } from '../../services/loan-lines.ts';
import { addRunRisk, repeatRun, runProjection, spreadToPrice } from '../../services/valuing.ts';
import { getRun, listRuns, summaryOf } from '../../store/runs.ts';
import { checked, idParam, idSchema } from '../checked.ts';
import type { AppEnv } from '../context.ts';
import { locale } from '../locale.ts';
import { streamJob } from '../stream-job.ts';

const twoRuns = checked('param', z.object({ id: idSchema, earlier: idSchema }));
const changeReportSchema = z.object({ format: z.enum(['pdf', 'xlsx']), locale });

export const runRoutes = new Hono<AppEnv>()
  .get('/', (c) => c.json(listRuns(c.env.store).map(summaryOf)))
  .get('/:id', idParam, (c) => c.json(getRun(c.env.store, c.req.valid('param').id)))
  .get('/:id/lines', idParam, async (c) => c.json(await runLines(c.env.store, c.req.valid('param').id)))
  .get('/:id/rows/:row', checked('param', z.object({ id: idSchema, row: idSchema })), async (c) => {
    const { id, row } = c.req.valid('param');
    return c.json(await runLoan(c.env.store, id, row));
  })
  .post('/:id/spread', idParam, checked('json', z.object({ price: loanSchema.shape.marketPrice.unwrap() })), (c) =>
    streamJob(c, (control) => spreadToPrice(c.env, c.req.valid('param').id, c.req.valid('json').price, control)),
  )
  .post('/:id/risk', idParam, (c) => streamJob(c, (control) => addRunRisk(c.env, c.req.valid('param').id, control)))
  .post('/:id/cash-flows', idParam, (c) =>
    streamJob(c, (control) => runProjection(c.env, c.req.valid('param').id, control)),
  )
  .post('/:id/repeat', idParam, (c) => streamJob(c, (control) => repeatRun(c.env, c.req.valid('param').id, control)))
  .get('/:id/since/:earlier', twoRuns, async (c) => {
    const { id, earlier } = c.req.valid('param');
    return c.json(await compareRuns(c.env.store, earlier, id));
  })
  .post('/:id/explain/:earlier', twoRuns, (c) => {
    const { id, earlier } = c.req.valid('param');
    return streamJob(c, async (control) => explanationOf(await explainRuns(c.env, earlier, id, control)));
  })
  .post('/:id/explain/:earlier/report', twoRuns, checked('json', changeReportSchema), (c) => {
    const { id, earlier } = c.req.valid('param');
    return streamJob(c, async (control) => {
      const explained = await explainRuns(c.env, earlier, id, control);
      return c.env.pool.run('changeReport', 'render', { ...explained, ...c.req.valid('json') }, control);
    });
  });
