import { Hono } from 'hono';
import { z } from 'zod';
import { bookBehaviourSchema } from '../../../src-engine/loans/behaviour/book.ts';
import { loanSchema } from '../../../src-engine/loans/loan.ts';
import { marketSchema } from '../../../src-engine/market/market.ts';
import { shockSizesSchema } from '../../../src-engine/market/shocks.ts';
import { settingsSchema } from '../../../src-engine/monte-carlo/settings.ts';
import { anchorPortfolio } from '../../services/anchoring.ts';
import { termLines } from '../../services/loan-lines.ts';
import {
  duplicatePortfolio,
  editLoans,
  portfolioState,
  putLoans,
  selectionEditSchema,
} from '../../services/portfolios.ts';
import { valuePortfolio } from '../../services/valuing.ts';
import { listLoans, undoChange } from '../../store/loans.ts';
import { getMarket } from '../../store/markets.ts';
import {
  createPortfolio,
  listPortfolios,
  MOST_NAME_LENGTH,
  setPortfolioDeleted,
  updatePortfolio,
} from '../../store/portfolios.ts';
import { checked, idParam, idSchema } from '../checked.ts';
import type { AppEnv } from '../context.ts';
import { streamJob } from '../stream-job.ts';

const choicesSchema = z
  .object({
    name: z.string().trim().min(1).max(MOST_NAME_LENGTH),
    currency: marketSchema.shape.currency,
    marketId: idSchema.nullable(),
    behaviour: bookBehaviourSchema,
    settings: settingsSchema,
    shockSizes: shockSizesSchema.nullable(),
  })
  .partial();

const editSchema = z.object({ put: z.array(loanSchema), remove: z.array(z.string().max(200)) }).partial();

const anchorSchema = z.object({ ids: z.array(z.string().max(200)).optional(), price: loanSchema.shape.marketPrice });

const revisionSchema = z.object({ revision: z.coerce.number().int().min(0) });

export const portfolioRoutes = new Hono<AppEnv>()
  .get('/', (c) => c.json(listPortfolios(c.env.store)))
  .post('/', checked('json', choicesSchema.required({ name: true, currency: true })), (c) => {
    const choices = c.req.valid('json');
    if (choices.marketId) getMarket(c.env.store, choices.marketId);
    return c.json(createPortfolio(c.env.store, choices));
  })
  .get('/:id', idParam, (c) => c.json(portfolioState(c.env.store, c.req.valid('param').id)))
  .patch('/:id', idParam, checked('json', choicesSchema), (c) => {
    const choices = c.req.valid('json');
    if (choices.marketId) getMarket(c.env.store, choices.marketId);
    return c.json(updatePortfolio(c.env.store, c.req.valid('param').id, choices));
  })
  .put('/:id/deleted', idParam, checked('json', z.object({ deleted: z.boolean() })), (c) => {
    setPortfolioDeleted(c.env.store, c.req.valid('param').id, c.req.valid('json').deleted);
    return c.json(c.req.valid('json'));
  })
  .post('/:id/duplicate', idParam, (c) => c.json(duplicatePortfolio(c.env.store, c.req.valid('param').id)))
  .post('/:id/value', idParam, (c) =>
    streamJob(c, (control) => valuePortfolio(c.env, c.req.valid('param').id, control)),
  )
  .post('/:id/anchor', idParam, checked('json', anchorSchema), (c) =>
    streamJob(c, (control) => anchorPortfolio(c.env, c.req.valid('param').id, c.req.valid('json'), control)),
  )
  .get('/:id/lines', idParam, checked('query', revisionSchema), async (c) =>
    c.json(await termLines(c.env.store, c.req.valid('param').id, c.req.valid('query').revision)),
  )
  .get('/:id/loans', idParam, (c) => c.json(listLoans(c.env.store, c.req.valid('param').id)))
  .post('/:id/loans', idParam, checked('json', editSchema), (c) =>
    c.json(putLoans(c.env.store, c.req.valid('param').id, c.req.valid('json'))),
  )
  .patch('/:id/loans', idParam, checked('json', selectionEditSchema), async (c) =>
    c.json(await editLoans(c.env.store, c.req.valid('param').id, c.req.valid('json'))),
  )
  .post('/:id/undo', idParam, checked('json', z.object({ changeId: idSchema })), (c) =>
    c.json({ changeId: undoChange(c.env.store, c.req.valid('param').id, c.req.valid('json').changeId) }),
  );
