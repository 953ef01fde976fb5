import { Hono } from 'hono';
import { z } from 'zod';
import { findLoans } from '../../services/find-loans.ts';
import { checked } from '../checked.ts';
import type { AppEnv } from '../context.ts';

const searchSchema = z.object({ text: z.string().trim().min(1).max(500) });

export const searchRoutes = new Hono<AppEnv>().get('/loans', checked('query', searchSchema), async (c) =>
  c.json(await findLoans(c.env.store, c.req.valid('query').text, c.req.raw.signal)),
);
