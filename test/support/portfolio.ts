import { parseMarket } from '../../src-engine/market/resolve.ts';
import { createMarket } from '../../src-main/store/markets.ts';
import { jobResult, tapeUpload, testApplication } from './application.ts';
import { HULL_WHITE_MARKET } from './markets.ts';

/** An application with one portfolio of `loans`, and its routes as the window calls them. */
export async function withPortfolio(loans, { market = HULL_WHITE_MARKET, ...choices } = {}) {
  const application = testApplication();
  const { id: marketId } = createMarket(application.store, 'Test market', parseMarket(market));
  const send = (method, path, body?) =>
    application.request(`/api${path}`, {
      method,
      ...(body && { headers: { 'Content-Type': 'application/json' }, body: JSON.stringify(body) }),
    });
  const call = async (method, path, body?) => (await send(method, path, body)).json();
  const job = (path, body?) => jobResult(send('POST', path, body));
  const { id } = await call('POST', '/portfolios', { name: 'Book', currency: market.currency, marketId, ...choices });
  const path = `/portfolios/${id}`;
  await call('POST', `${path}/loans`, { put: loans });
  return {
    ...application,
    id,
    marketId,
    path,
    send,
    call,
    job,
    /** Imports a tape's lines, or with the route `/preview` only reads them. */
    importTape: (lines, options = {}, route = '') =>
      jobResult(application.request(`/api/imports${route}`, tapeUpload({ portfolioId: id, options }, lines))),
    value: () => job(`${path}/value`),
    /** The bytes of the file that an export route makes. */
    file: async (route, body?) => Buffer.from((await job(`/exports${route}`, body)).base64, 'base64'),
  };
}
