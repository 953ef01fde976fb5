import { fitBarrier, MOST_BARRIER } from '../../../../src-engine/calibration/prepayment-fit.ts';
import { fitSCurve } from '../../../../src-engine/calibration/s-curve-fit.ts';
import { isPreset } from '../../../../src-engine/loans/behaviour/presets.ts';
import type { PrepaymentFit } from '../../../../src-engine/market/fits.ts';
import type { Market } from '../../../../src-engine/market/market.ts';
import { resolveMarket } from '../../../../src-engine/market/resolve.ts';
import { DEFAULT_SETTINGS } from '../../../../src-engine/monte-carlo/settings.ts';
import { typicalLoanIn } from '../../../../src-engine/pricing/quote/s-curve.ts';
import { type NamedSource, naming } from '../file.ts';
import type { BuiltMarket, StepContext } from '../step.ts';
import { importPrepayments } from './prepayments.ts';

/** In points of prepayment rate. */
const POOR_FIT = 0.05;

function fitNotices({ barrier, cpr, from, rmsError, points }: Omit<PrepaymentFit, 'source'>): string[] {
  const isFlat = barrier >= MOST_BARRIER || points.every(({ model }) => model < cpr + 0.01);
  return [
    ...(isFlat
      ? ['These rates hardly rise with the incentive, so they show that few borrowers refinance, but not why.']
      : []),
    ...(rmsError > POOR_FIT
      ? [
          `The fit is loose: it misses by ${(rmsError * 100).toFixed(1)} points typically. ` +
            (from === undefined
              ? 'Under this rule all borrowers have one threshold, so at a high incentive all prepay. A fit from a preset lets some stay.'
              : 'The model’s speeds rise steadily with the incentive: check that these do.'),
        ]
      : []),
  ];
}

/** The market with a record of the behaviour that best gives a bank's own prepayment rates. */
export function withPrepayments(market: Market, file: NamedSource, context: StepContext): Promise<BuiltMarket> {
  const { reading, settings, quoteSettings = DEFAULT_SETTINGS, progress } = context;
  return naming(file.name, async () => {
    const { value, source, notices } = await importPrepayments(file, reading);
    const [loan, { behaviour = 'threshold' }] = [typicalLoanIn(market, reading), reading];
    const onShare = (share: number): void => progress('Fitting the prepayment rates', share);
    const run = { market: resolveMarket(market), settings, progress: onShare };
    const fit = isPreset(behaviour)
      ? fitSCurve({ ...run, settings: quoteSettings }, value, loan, behaviour)
      : fitBarrier(run, value, loan, behaviour);
    return { market: { ...market, prepaymentFit: { ...fit, source } }, notices: [...notices, ...fitNotices(fit)] };
  });
}
