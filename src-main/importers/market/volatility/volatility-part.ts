import { confirmBySimulation } from '../../../../src-engine/calibration/swaption-check.ts';
import { fitVolatility, type SwaptionQuotes } from '../../../../src-engine/calibration/volatility-fit.ts';
import { fitOptionsOf, type FittedQuote } from '../../../../src-engine/market/fits.ts';
import type { Market } from '../../../../src-engine/market/market.ts';
import { hasMadeUpCurve, withPart } from '../../../../src-engine/market/parts.ts';
import { resolveMarket } from '../../../../src-engine/market/resolve.ts';
import { swaptionName } from '../../../shared/labels/swaptions.ts';
import { listed, type NamedSource, naming } from '../file.ts';
import type { BuiltMarket, StepContext } from '../step.ts';
import { importSwaptions } from './volatilities.ts';

/** A fit whose typical error passes this share of the quotes' mean gets a warning. */
const POOR_FIT = 0.05;
/** So does a simulation that departs from the approximation by this share, beyond its own noise. */
const POOR_APPROXIMATION = 0.02;

function fitNotices(quotes: readonly FittedQuote[], rmsErrorBp: number): string[] {
  const fitted = quotes.filter((quote) => quote.fitted);
  const meanBp = fitted.reduce((sum, { marketBp }) => sum + marketBp, 0) / fitted.length;
  const miss = ({ modelBp, marketBp }: FittedQuote): number => Math.abs(modelBp - marketBp);
  const worst = fitted.sort((a, b) => miss(b) - miss(a)).slice(0, 3);
  const unconfirmed = fitted.filter(
    ({ modelBp, simulatedBp = modelBp, standardErrorBp = 0 }) =>
      Math.abs(simulatedBp - modelBp) > POOR_APPROXIMATION * modelBp + 3 * standardErrorBp,
  );
  return [
    ...(rmsErrorBp > POOR_FIT * meanBp
      ? [
          `The fit is loose: it misses by ${rmsErrorBp.toFixed(1)} bp typically, and most at ${listed(worst.map(swaptionName))}. Check those quotes, or fit a narrower range.`,
        ]
      : []),
    ...(unconfirmed.length > 0
      ? [
          `Simulation does not confirm the fit at ${listed(unconfirmed.map(swaptionName))}: values will follow the simulation.`,
        ]
      : []),
  ];
}

/** `market` with its rate model fitted to `swaptions`, and a few of them confirmed by simulation. */
function calibrate(market: Market, swaptions: SwaptionQuotes, source: string, context: StepContext): BuiltMarket {
  const { reading, settings, progress } = context;
  const { rateModel, ...fit } = fitVolatility(resolveMarket(market), swaptions, fitOptionsOf(reading), (share) =>
    progress('Fitting the volatilities', share),
  );
  const fitted = withPart(market, 'rateModel', { rateModel }, source);
  const quotes = confirmBySimulation(
    { market: resolveMarket(fitted), settings, progress: (share) => progress('Confirming by simulation', share) },
    fit.quotes,
  );
  return { market: { ...fitted, fit: { ...fit, quotes } }, notices: fitNotices(quotes, fit.rmsErrorBp) };
}

export async function withSwaptions(market: Market, file: NamedSource, context: StepContext): Promise<BuiltMarket> {
  const { value, source, notices } = await importSwaptions(file, context.reading, market);
  const built = await naming(file.name, () => calibrate(market, value, `Fitted to ${source}.`, context));
  const beyond = value.quotes.length - (built.market.fit?.quotes?.length ?? 0);
  return {
    market: built.market,
    notices: [
      ...notices,
      ...(hasMadeUpCurve(market)
        ? ['The volatilities are fitted on a made-up curve: load the curve of their day.']
        : []),
      ...(beyond > 0
        ? [`${beyond} swaption quotes end beyond the model’s ${market.rateModel.horizonYears} years, and are left out.`]
        : []),
      ...built.notices,
    ],
  };
}
