import { Hono } from 'hono';
import type { AppEnv } from './context.ts';
import { analysisRoutes } from './routes/analysis.ts';
import { dataRoutes } from './routes/data.ts';
import { exportRoutes } from './routes/exports.ts';
import { firmRoutes } from './routes/firm.ts';
import { importRoutes } from './routes/imports.ts';
import { jobRoutes } from './routes/jobs.ts';
import { marketRoutes } from './routes/markets.ts';
import { portfolioRoutes } from './routes/portfolios.ts';
import { preferenceRoutes } from './routes/preferences.ts';
import { quoteRoutes } from './routes/quote.ts';
import { runRoutes } from './routes/runs.ts';
import { savedQuoteRoutes } from './routes/saved-quotes.ts';
import { searchRoutes } from './routes/search.ts';

/** Everything under `/api`. */
export const api = new Hono<AppEnv>()
  .route('/analysis', analysisRoutes)
  .route('/data', dataRoutes)
  .route('/exports', exportRoutes)
  .route('/firm', firmRoutes)
  .route('/imports', importRoutes)
  .route('/jobs', jobRoutes)
  .route('/markets', marketRoutes)
  .route('/portfolios', portfolioRoutes)
  .route('/preferences', preferenceRoutes)
  .route('/quote', quoteRoutes)
  .route('/runs', runRoutes)
  .route('/saved-quotes', savedQuoteRoutes)
  .route('/search', searchRoutes);

/** The renderer's client is `hc<Api>('/api')`. */
export type Api = typeof api;
