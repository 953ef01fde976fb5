import { Hono } from 'hono';
import { z } from 'zod';
import { draftSchema } from '../../../src-engine/loans/loan.ts';
import { typicalLoanSchema } from '../../../src-engine/market/fits.ts';
import { readPayments } from '../../importers/payments.ts';
import { tapeOptionsSchema } from '../../importers/tape/options.ts';
import { quoteAlternatives, quoteLoan } from '../../jobs/valuation.ts';
import {
  forwardQuote,
  loanDurations,
  loanRisk,
  loanSpread,
  ratingOutlook,
  waysToHurdle,
} from '../../services/quoting.ts';
import { getLoan, saveLoan } from '../../services/save-loan.ts';
import { checked, idSchema } from '../checked.ts';
import type { AppEnv } from '../context.ts';
import { questionSchema, withMarket } from '../quote-request.ts';
import { streamJob } from '../stream-job.ts';

const question = checked('json', questionSchema);
const forwardSchema = questionSchema.extend({ lenderRating: z.string().max(200).optional() });
const sCurveSchema = questionSchema.extend({ loan: typicalLoanSchema.partial().default({}) });
const loanId = z.string().max(200);
const saveSchema = z.object({ portfolioId: idSchema, loan: draftSchema, replaces: loanId.optional() });
const pastedSchema = tapeOptionsSchema
  .pick({ dateOrder: true, decimalMark: true })
  .extend({ text: z.string().max(500_000) });

export const quoteRoutes = new Hono<AppEnv>()
  .post('/', question, (c) =>
    streamJob(c, (control) => quoteLoan(c.env.pool, withMarket(c.env.store, c.req.valid('json')), control)),
  )
  .post('/alternatives', question, (c) =>
    streamJob(c, (control) => quoteAlternatives(c.env.pool, withMarket(c.env.store, c.req.valid('json')), control)),
  )
  .post('/ways', question, (c) =>
    streamJob(c, (control) => waysToHurdle(c.env.pool, withMarket(c.env.store, c.req.valid('json')), control)),
  )
  .post('/duration', question, (c) =>
    streamJob(c, (control) => loanDurations(c.env.pool, withMarket(c.env.store, c.req.valid('json')), control)),
  )
  .post('/risk', question, (c) =>
    streamJob(c, (control) => loanRisk(c.env.pool, withMarket(c.env.store, c.req.valid('json')), control)),
  )
  .post('/spread', question, (c) =>
    streamJob(
      c,
      async (control) =>
        (await loanSpread(c.env.pool, withMarket(c.env.store, c.req.valid('json')), control))?.spread ?? null,
    ),
  )
  .post('/solved-spread', question, (c) =>
    streamJob(c, (control) => loanSpread(c.env.pool, withMarket(c.env.store, c.req.valid('json')), control)),
  )
  .post('/ratings', question, (c) =>
    streamJob(c, (control) => ratingOutlook(c.env.pool, withMarket(c.env.store, c.req.valid('json')), control)),
  )
  .post('/s-curve', checked('json', sCurveSchema), (c) =>
    streamJob(c, (control) =>
      c.env.pool.run('valuation', 'sCurve', withMarket(c.env.store, c.req.valid('json')), {
        ...control,
        interactive: true,
      }),
    ),
  )
  .post('/forward', checked('json', forwardSchema), (c) =>
    streamJob(c, (control) => forwardQuote(c.env.pool, withMarket(c.env.store, c.req.valid('json')), control)),
  )
  .post('/payments', checked('json', pastedSchema), async (c) => {
    const { text, ...format } = c.req.valid('json');
    return c.json(await readPayments(text, format));
  })
  .get('/loan', checked('query', z.object({ portfolioId: idSchema, id: loanId })), (c) => {
    const { portfolioId, id } = c.req.valid('query');
    return c.json(getLoan(c.env.store, portfolioId, id));
  })
  .post('/loan', checked('json', saveSchema), (c) => {
    const { portfolioId, loan, replaces } = c.req.valid('json');
    return c.json(saveLoan(c.env.store, portfolioId, loan, replaces));
  });
