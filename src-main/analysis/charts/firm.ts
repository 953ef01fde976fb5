import type { z } from 'zod';
import { type firmToFitSchema, fitFirm } from '../../../src-engine/calibration/firm-fit.ts';
import type { BondFit } from '../../../src-engine/calibration/firm-parameters.ts';
import { cirBond } from '../../../src-engine/models/firm/cir.ts';
import { mertonFigures } from '../../../src-engine/models/firm/merton.ts';
import { type Firm, meanVolatility } from '../../../src-engine/models/firm/terms.ts';
import { type Run, stageOf } from '../../../src-engine/monte-carlo/run.ts';
import { priceFirmBond } from '../../../src-engine/pricing/instruments/firm-bond.ts';
import { lineOf, type Plot } from '../../shared/charts/chart.ts';
import { SHORT_SPREAD_WARNING } from '../../shared/labels/firm.ts';

const MATURITY_AXIS = { title: 'Years to the debt’s maturity', unit: 'years' } as const;
/** Of the debt's own maturity. */
const SHARES = [0.05, 0.1, 0.2, 0.3, 0.45, 0.6, 0.8, 1, 1.25, 1.5, 2];

/** The same debt at other maturities, in the general model and in Merton's. */
export function firmPlots(run: Run, firm: Firm): Plot[] {
  const maturities = SHARES.map((share) => share * firm.years);
  const general = maturities.map((years, at) => priceFirmBond({ ...firm, years }, stageOf(run, at, SHARES.length)));
  const merton = maturities.map((years) =>
    mertonFigures(
      { assets: firm.assets, assetVolatility: meanVolatility(firm, years) },
      { debt: firm.debt, years, rate: -Math.log(cirBond(firm.shortRate, years)) / years },
    ),
  );
  const linesOf = (figure: 'spread' | 'defaultProbability'): Plot['lines'] => [
    lineOf('With the boundary and a moving rate', maturities, (at) => general[at]![figure]),
    lineOf('Merton’s closed form', maturities, (at) => merton[at]![figure], true),
  ];
  return [
    { title: 'Spread', help: SHORT_SPREAD_WARNING, x: MATURITY_AXIS, unit: 'basisPoints', lines: linesOf('spread') },
    {
      title: 'Chance of default',
      help: 'By the debt’s maturity. It is the chance that prices imply, not a forecast.',
      x: MATURITY_AXIS,
      unit: 'percent',
      lines: linesOf('defaultProbability'),
    },
  ];
}

function yieldPlot(title: string, found: string, { bonds, error }: BondFit): Plot {
  const maturities = bonds.map(({ years }) => years);
  const yields = (of: 'price' | 'fitted'): number[] => bonds.map((bond) => -Math.log(bond[of]) / bond.years);
  return {
    title,
    help: `${found} Prices are off by ${(error * 100).toFixed(3)}%, root mean square.`,
    x: { title: 'Years to maturity', unit: 'years' },
    unit: 'percent',
    lines: [lineOf('Fitted yield', maturities, yields('fitted')), lineOf('Market', maturities, yields('price'), true)],
  };
}

export function firmFitPlots(run: Run, terms: z.output<typeof firmToFitSchema>): Plot[] {
  const { firm, curve, rated, notices } = fitFirm(run, terms);
  const { a, b, volatility } = firm.shortRate;
  const found = `a = ${a.toFixed(4)}, b = ${b.toFixed(3)}, volatility ${volatility.toFixed(3)}.`;
  const correlation = [`Correlation ${firm.correlation.toFixed(2)}.`, ...notices].join(' ');
  return [
    yieldPlot('CIR against the curve', found, curve),
    yieldPlot(`The firm’s bond against ${terms.rating}`, correlation, rated),
  ];
}
