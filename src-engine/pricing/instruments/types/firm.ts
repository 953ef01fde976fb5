import { between, InputError } from '../../../errors.ts';
import { type Assets, assetsFromEquity, mertonFigures } from '../../../models/firm/merton.ts';
import { firmSchema, type MertonFirm, mertonFirmSchema } from '../../../models/firm/terms.ts';
import { exact } from '../../../monte-carlo/estimate.ts';
import { claimOnBond, priceFirmBond } from '../firm-bond.ts';
import { marketlessInstrument } from '../instrument.ts';
import { notional } from '../terms.ts';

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

export const mertonFirm = marketlessInstrument(mertonFirmSchema.shape, (firm) => {
  const { debtValue, ...figures } = mertonFigures(assetsOf(firm), firm);
  if (!Object.values(figures).every(Number.isFinite)) {
    throw new InputError('assets are so far below the debt that the equity is worth nothing at all.', 'assets');
  }
  return { ...exact(debtValue), ...figures };
});

export const firmBond = marketlessInstrument(firmSchema.shape, priceFirmBond);

const option = { ...firmSchema.shape, expiry: between(0.001, 100) };

/** Pays (strike·P(T₁,T) − bond(T₁,T))⁺ at `expiry` T₁, with `strike` in money. */
export const firmBondPut = marketlessInstrument({ ...option, strike: between(0, 1e15) }, (terms, sampling) =>
  claimOnBond(terms, terms.expiry, sampling, (bond) => Math.max(terms.strike - bond, 0)),
);

/** Pays notional·(T − T₁)·(spread − strike)⁺ at T, on the bond's spread at `expiry` T₁. */
export const firmSpreadCaplet = marketlessInstrument(
  { ...option, strike: between(0, 1), notional },
  (terms, sampling) => {
    const { boundary, debt, years, expiry, strike } = terms;
    if (boundary > 0 && terms.liquidationCost === boundary) {
      throw new InputError(
        `liquidationCost must be from 0 to below the boundary, ${boundary}: a bond that recovers nothing has no spread.`,
        'liquidationCost',
      );
    }
    const payoff = (bond: number): number =>
      terms.notional * Math.max(Math.log(debt / bond) - (years - expiry) * strike, 0);
    return claimOnBond(terms, expiry, sampling, payoff);
  },
);
