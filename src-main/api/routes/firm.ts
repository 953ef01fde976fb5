import { Hono } from 'hono';
import { marketSchema } from '../../../src-engine/market/market.ts';
import { balanceSheetSchema } from '../../../src-engine/models/firm/terms.ts';
import { checked } from '../checked.ts';
import type { AppEnv } from '../context.ts';

export const firmRoutes = new Hono<AppEnv>().post(
  '/credit',
  checked('json', balanceSheetSchema.extend({ market: marketSchema })),
  async (c) => c.json(await c.env.pool.run('firm', 'credit', c.req.valid('json'), { interactive: true })),
);
