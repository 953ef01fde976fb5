import { z } from 'zod';
import { between, InputError } from '../../errors.ts';

const LARGEST_AMOUNT = 1e15;
const amount = between(1e-6, LARGEST_AMOUNT);
const years = between(0.01, 100);
const volatility = between(0.001, 5);

/** A firm as its shareholders see it. `equity` is the market value of all shares. */
export const balanceSheetSchema = z.object({ equity: amount, equityVolatility: volatility, debt: amount, years });

/** Takes either the equity figures or the asset figures. */
export const mertonFirmSchema = z.object({
  equity: amount.optional(),
  equityVolatility: volatility.optional(),
  assets: amount.optional(),
  assetVolatility: volatility.optional(),
  debt: amount,
  years,
  rate: between(-0.2, 1),
});

const byYears = z.array(z.tuple([years, volatility]));

export const firmSchema = z.object({
  assets: amount,
  assetVolatility: z.union([volatility, byYears.min(1).max(100)], {
    error: 'must be from 0.001 to 5, or a list of such figures, each after its years: [[1, 0.3], [5, 0.25]]',
  }),
  debt: amount,
  years,
  boundary: between(0, LARGEST_AMOUNT).default(0),
  liquidationCost: between(0, LARGEST_AMOUNT).default(0),
  correlation: between(-1, 1).default(0),
  shortRate: z.strictObject({ initial: between(0, 1), a: between(0, 5), b: between(0, 20), volatility: between(0, 2) }),
});

export type BalanceSheet = z.output<typeof balanceSheetSchema>;
export type MertonFirm = z.output<typeof mertonFirmSchema>;
export type Firm = z.output<typeof firmSchema>;

/** Checks how a firm's fields fit together. */
export function checkFirm({ assetVolatility, debt, boundary, liquidationCost }: Firm): void {
  if (liquidationCost > boundary) {
    const message = `liquidationCost must be from 0 to the boundary, ${boundary}, not ${liquidationCost}.`;
    throw new InputError(message, 'liquidationCost');
  }
  if (boundary - liquidationCost > debt) {
    throw new InputError(
      `boundary must be from 0 to ${debt + liquidationCost}, the debt plus the liquidation cost, not ${boundary}: ` +
        'otherwise a default would pay more than is owed.',
      'boundary',
    );
  }
  const ends = typeof assetVolatility === 'number' ? [] : assetVolatility.map(([end]) => end);
  if (ends.some((end, index) => end <= (ends[index - 1] ?? 0))) {
    throw new InputError('The years in assetVolatility must rise.', 'assetVolatility');
  }
}

/** The one asset volatility that gives the same variance over `years`. */
export function meanVolatility({ assetVolatility }: Firm, years: number): number {
  if (typeof assetVolatility === 'number') return assetVolatility;
  let [from, variance] = [0, 0];
  assetVolatility.forEach(([end, volatility], at) => {
    const to = at === assetVolatility.length - 1 ? years : Math.min(end, years);
    variance += volatility ** 2 * (to - from);
    from = to;
  });
  return Math.sqrt(variance / years);
}
