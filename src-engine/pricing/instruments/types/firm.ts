import { z } from 'zod';
import { FIRM_FIGURES } from '../../../../src-main/shared/labels/firm.ts';
import { firmToFitSchema, fitFirm } from '../../../calibration/market-fit.ts';
import { InputError } from '../../../errors.ts';
import { between } from '../../../market/range.ts';
import { type Assets, assetsFromEquity, mertonFigures } from '../../../models/firm/merton.ts';
import { firmSchema, type MertonFirm, mertonFirmSchema } from '../../../models/firm/terms.ts';
import { exact } from '../../../monte-carlo/estimate.ts';
import { partOf } from '../../../monte-carlo/run.ts';
import { field, notionalField } from '../fields.ts';
import {
  firmBond as priceFirmBond,
  firmBondPut as priceFirmBondPut,
  firmSpreadCaplet as priceSpreadCaplet,
} from '../firm-bond.ts';
import { defineInstrument, runOf } from '../instrument.ts';

function assetsOf(firm: MertonFirm): Assets {
  const { equity, equityVolatility, assets, assetVolatility } = firm;
  const given = [equity, equityVolatility, assets, assetVolatility].filter((figure) => figure !== undefined).length;
  if (given === 2 && assets !== undefined && assetVolatility !== undefined) return { assets, assetVolatility };
  if (given === 2 && equity !== undefined && equityVolatility !== undefined) {
    return assetsFromEquity({ equity, equityVolatility }, firm);
  }
  const lacking = equity !== undefined ? 'equityVolatility' : assets !== undefined ? 'assetVolatility' : 'equity';
  throw new InputError(
    'Give either equity and equityVolatility, or assets and assetVolatility.',
    given > 2 ? 'assets' : lacking,
  );
}

const { riskFreeValue, ...mertonWords } = FIRM_FIGURES;

export const mertonFirm = defineInstrument(
  {
    type: 'mertonFirm',
    label: 'Merton firm',
    help: 'The debt of a firm whose equity is a call on its assets. Give the equity figures or the asset figures.',
    schema: mertonFirmSchema.strict(),
    figures: mertonWords,
  },
  (firm) => {
    const { debtValue, ...figures } = mertonFigures(assetsOf(firm), firm);
    if (!Object.values(figures).every(Number.isFinite)) {
      throw new InputError('assets are so far below the debt that the equity is worth nothing at all.', 'assets');
    }
    return { ...exact(debtValue), ...figures };
  },
);

export const firmBond = defineInstrument(
  {
    type: 'firmBond',
    label: 'Firm’s bond',
    help: 'A firm’s debt with a moving short rate and early default at a boundary.',
    schema: firmSchema.strict(),
    figures: { riskFreeValue, spread: FIRM_FIGURES.spread, defaultProbability: FIRM_FIGURES.defaultProbability },
  },
  (firm, { settings, progress }) => priceFirmBond(firm, { ...settings, progress }),
);

export const fittedFirmBond = defineInstrument(
  {
    type: 'fittedFirmBond',
    label: 'Firm’s bond, fitted',
    help: 'The same, with the short rate fitted to the market’s curve and the correlation to a rating’s zero bonds.',
    schema: firmToFitSchema,
    figures: {
      spread: FIRM_FIGURES.spread,
      initial: { label: 'Short rate today', unit: 'percent', help: 'The curve’s one-month rate.' },
      a: { label: 'Drift a', unit: 'percent', help: 'The rate tends to a ÷ b.' },
      b: { label: 'Reversion b', unit: 'number', help: 'How fast it does so, a year.' },
      volatility: { label: 'Rate volatility', unit: 'percent', help: 'Times the root of the rate.' },
      correlation: { label: 'Correlation', unit: 'number', help: 'Between the assets and the short rate.' },
      curveError: { label: 'Error on the curve', unit: 'percent', help: 'Of bond prices, root mean square.' },
      ratingError: { label: 'Error on the rating', unit: 'percent', help: 'Of its bond prices, root mean square.' },
    },
  },
  (terms, pricing) => {
    const { firm, curve, rated, notices } = fitFirm(partOf(runOf(pricing), 0, 0.8), terms);
    const bond = priceFirmBond(firm, { ...pricing.settings, progress: partOf(pricing, 0.8, 1).progress });
    const errors = { curveError: curve.error, ratingError: rated.error };
    return { ...bond, ...firm.shortRate, correlation: firm.correlation, ...errors, notices };
  },
);

const expiry = field(between(0.001, 100), { label: 'Expiry in years', kind: 'number', example: 2 });

export const firmBondPut = defineInstrument(
  {
    type: 'firmBondPut',
    label: 'Put on a firm’s bond',
    help: 'At expiry, pays what the bond is worth less than the strike, discounted from the debt’s maturity.',
    schema: z.strictObject({
      ...firmSchema.shape,
      expiry,
      strike: field(between(0, 1e15), { label: 'Strike', kind: 'money', example: 65 }),
    }),
  },
  (terms, { settings, progress }) => priceFirmBondPut(terms, terms, { ...settings, progress }),
);

export const firmSpreadCaplet = defineInstrument(
  {
    type: 'firmSpreadCaplet',
    label: 'Caplet on a firm’s spread',
    help: 'At the debt’s maturity, pays what the bond’s spread at expiry exceeded the strike by, over the years between.',
    schema: z.strictObject({
      ...firmSchema.shape,
      expiry,
      strike: field(between(0, 1), { label: 'Strike', kind: 'percent', example: 0.01 }),
      notional: notionalField,
    }),
  },
  (terms, { settings, progress }) => priceSpreadCaplet(terms, terms, { ...settings, progress }),
);
