import { z } from 'zod';
import { InputError } from '../../errors.ts';
import { between } from '../../market/range.ts';
import { field } from '../../pricing/instruments/fields.ts';

const LARGEST_AMOUNT = 1e15;
const amount = between(1e-6, LARGEST_AMOUNT);
const years = between(0.01, 100);
const volatility = between(0.001, 5);

const debt = field(amount, { label: 'Debt', kind: 'money', help: 'Due in one sum at its maturity.', example: 70 });
const maturity = field(years, { label: 'Years to maturity', kind: 'number', example: 5 });

/** A firm as its shareholders see it. `equity` is the market value of all shares. */
export const balanceSheetSchema = z.object({ equity: amount, equityVolatility: volatility, debt, years });

/** Takes either the equity figures or the asset figures. */
export const mertonFirmSchema = z.object({
  equity: field(amount.optional(), { label: 'Equity', kind: 'money', example: 40 }),
  equityVolatility: field(volatility.optional(), { label: 'Equity volatility', kind: 'percent', example: 0.5 }),
  assets: field(amount.optional(), { label: 'Assets', kind: 'money' }),
  assetVolatility: field(volatility.optional(), { label: 'Asset volatility', kind: 'percent' }),
  debt,
  years: maturity,
  rate: field(between(-0.2, 1), { label: 'Risk-free rate', kind: 'percent', example: 0.04 }),
});

const shortRateSchema = z.strictObject({
  initial: field(between(0, 1), { label: 'Short rate today', kind: 'percent', example: 0.04 }),
  a: field(between(0, 5), { label: 'Drift a', kind: 'number', help: 'The rate tends to a ÷ b.', example: 0.018 }),
  b: field(between(0, 20), { label: 'Reversion b', kind: 'number', example: 0.4 }),
  volatility: field(between(0, 2), {
    label: 'Rate volatility',
    kind: 'number',
    help: 'Times the root of the rate.',
    example: 0.1,
  }),
});

const volatilitiesSchema = z.union(
  [
    volatility,
    z
      .array(z.tuple([years, volatility]))
      .min(1)
      .max(100),
  ],
  {
    error: 'must be from 0.001 to 5, or a list of such figures, each after its years: [[1, 0.3], [5, 0.25]]',
  },
);

export const firmSchema = z.object({
  assets: field(amount, { label: 'Assets', kind: 'money', example: 100 }),
  assetVolatility: field(volatilitiesSchema, {
    label: 'Asset volatility',
    kind: 'json',
    help: 'A fraction, or the volatility up to each number of years, as in [[1, 0.3], [5, 0.25]]. The last runs on.',
    example: 0.25,
  }),
  debt,
  years: maturity,
  boundary: field(between(0, LARGEST_AMOUNT).default(0), {
    label: 'Default boundary',
    kind: 'money',
    help: 'The firm defaults once its assets fall to this, discounted from the debt’s maturity. 0 means never.',
    example: 55,
  }),
  liquidationCost: field(between(0, LARGEST_AMOUNT).default(0), {
    label: 'Liquidation cost',
    kind: 'money',
    example: 5,
  }),
  correlation: field(between(-1, 1).default(0), {
    label: 'Correlation',
    kind: 'number',
    help: 'Between the assets and the short rate.',
    example: 0,
  }),
  shortRate: field(shortRateSchema, { label: 'Short rate (CIR)', kind: 'group' }),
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
