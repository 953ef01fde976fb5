import { z } from 'zod';
import { between } from '../errors.ts';

/** A normal inverse Gaussian process, with cumulant δ(√(α² − β²) − √(α² − (β + u)²)) a year. */
export const driverSchema = z
  .strictObject({
    type: z.literal('nig'),
    /** The higher, the thinner the tails. */
    alpha: between(0.01, 1e7),
    /** The skew. */
    beta: z.number(),
    /** The scale: the variance a year is near δ/α. */
    delta: between(0.0001, 1e7),
    /** The volatility of an independent Brownian part. */
    diffusion: between(0, 10).optional(),
  })
  .superRefine(({ alpha, beta }, context) => {
    if (Math.abs(beta) < alpha) return;
    const message = `must lie strictly between ${-alpha} and ${alpha}, which alpha sets, not ${beta}`;
    context.addIssue({ code: 'custom', path: ['beta'], message });
  });

export type Driver = z.output<typeof driverSchema>;
