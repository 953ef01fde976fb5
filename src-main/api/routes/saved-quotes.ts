import { Hono } from 'hono';
import { z } from 'zod';
import { isoDateSchema } from '../../../src-engine/dates/calendar.ts';
import { bookQuote, repriceQuote, saveQuote } from '../../services/saved-quotes.ts';
import { quoteLabelsSchema } from '../../shared/saved-quote.ts';
import { getMarket } from '../../store/markets.ts';
import { getPortfolio } from '../../store/portfolios.ts';
import { getQuote, listQuotes, summaryOf, updateQuotes } from '../../store/quotes.ts';
import { checked, idParam, idSchema } from '../checked.ts';
import type { AppEnv } from '../context.ts';
import { questionSchema, withMarket } from '../quote-request.ts';
import { streamJob } from '../stream-job.ts';

const newQuoteSchema = questionSchema.extend({ ...quoteLabelsSchema.shape, madeUp: z.boolean().default(false) });
const bookingSchema = z.object({ portfolioId: idSchema, loanId: z.string().trim().max(200) });
const editSchema = quoteLabelsSchema
  .extend({ booking: bookingSchema.nullable(), deleted: z.boolean() })
  .partial()
  .extend({ id: idSchema });

export const savedQuoteRoutes = new Hono<AppEnv>()
  .get('/', (c) => c.json(listQuotes(c.env.store).map(summaryOf)))
  .post('/', checked('json', newQuoteSchema), (c) =>
    streamJob(c, async (control) => {
      const request = withMarket(c.env.store, c.req.valid('json'));
      const marketName = getMarket(c.env.store, request.marketId).name;
      return summaryOf(await saveQuote(c.env, { ...request, marketName }, control));
    }),
  )
  .patch('/', checked('json', z.object({ edits: z.array(editSchema) })), (c) => {
    const { edits } = c.req.valid('json');
    for (const { booking } of edits) if (booking) getPortfolio(c.env.store, booking.portfolioId);
    updateQuotes(c.env.store, edits);
    return c.json({});
  })
  .get('/:id', idParam, (c) => c.json(getQuote(c.env.store, c.req.valid('param').id)))
  .post('/:id/reprice', idParam, checked('json', z.object({ marketId: idSchema })), (c) =>
    streamJob(c, (control) => {
      const { market } = withMarket(c.env.store, c.req.valid('json'));
      return repriceQuote(c.env.pool, getQuote(c.env.store, c.req.valid('param').id), market, control);
    }),
  )
  .post('/:id/book', idParam, checked('json', bookingSchema.extend({ start: isoDateSchema.optional() })), (c) =>
    c.json(bookQuote(c.env.store, c.req.valid('param').id, c.req.valid('json'))),
  );
