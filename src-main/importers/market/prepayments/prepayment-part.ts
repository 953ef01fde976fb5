import { fitPrepayments, MOST_BARRIER } from '../../../../src-engine/calibration/prepayment-fit.ts';
import type { PrepaymentFit } from '../../../../src-engine/market/fits.ts';
import type { Market } from '../../../../src-engine/market/market.ts';
import { resolveMarket } from '../../../../src-engine/market/resolve.ts';
import { type NamedSource, naming } from '../file.ts';
import type { BuiltMarket, StepContext } from '../step.ts';
import { importPrepayments } from './prepayments.ts';

/** In points of prepayment rate. */
const POOR_FIT = 0.05;

function fitNotices({ barrier, cpr, rmsError, points }: Omit<PrepaymentFit, 'source'>): string[] {
  const isFlat = barrier >= MOST_BARRIER || points.every(({ model }) => model < cpr + 0.01);
  return [
    ...(isFlat
      ? ['These rates hardly rise with the incentive, so they only show that the barrier is high, not how high.']
      : []),
    ...(rmsError > POOR_FIT
      ? [
          `The fit is loose: it misses by ${(rmsError * 100).toFixed(1)} points typically. In the model all borrowers ` +
            'have one barrier, so at a high incentive all prepay, while in most books some never do.',
        ]
      : []),
  ];
}

/** The market with a record of the behaviour that best gives a bank's own prepayment rates. */
export function withPrepayments(market: Market, file: NamedSource, context: StepContext): Promise<BuiltMarket> {
  const { reading, settings, progress } = context;
  return naming(file.name, async () => {
    const { value, source, notices } = await importPrepayments(file, reading);
    const ratings = Object.keys(market.credit);
    const {
      rating = ratings.find((name) => name === 'BBB') ?? ratings[0] ?? 'BBB',
      termMonths = 120,
      amortization = 'annuity',
      behaviour = 'threshold',
    } = reading;
    const onShare = (share: number): void => progress('Fitting the prepayment rates', share);
    const run = { market: resolveMarket(market), settings, progress: onShare };
    const fit = fitPrepayments(run, value, { rating, termMonths, amortization }, behaviour);
    return { market: { ...market, prepaymentFit: { ...fit, source } }, notices: [...notices, ...fitNotices(fit)] };
  });
}
