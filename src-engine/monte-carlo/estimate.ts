import { InputError } from '../errors.ts';
import type { PathValues } from './paths/schemes/scheme.ts';
import { REPLICATES } from './settings.ts';

export interface Estimate {
  readonly value: number;
  /** 0 for a closed form. */
  readonly standardError: number;
}

export function exact(value: number): Estimate {
  return { value, standardError: 0 };
}

export function meanOf(byReplicate: readonly number[]): number {
  return byReplicate.reduce((sum, value) => sum + value) / REPLICATES;
}

/** The standard error of a mean, from each replicate's distance to it. */
export function standardErrorOf(deviations: readonly number[]): number {
  return Math.hypot(...deviations) / Math.sqrt(REPLICATES * (REPLICATES - 1));
}

/** A mean over paths that come in batches. Its error is the spread between the independent replicates. */
export class Mean {
  private readonly sums = new Float64Array(REPLICATES);
  private count = 0;

  add(values: PathValues): void {
    for (let path = 0; path < values.length; path++) this.sums[path % REPLICATES]! += values[path]!;
    this.count += values.length;
  }

  get estimate(): Estimate {
    const means = Array.from(this.sums, (sum) => (sum * REPLICATES) / this.count);
    const value = meanOf(means);
    const standardError = standardErrorOf(means.map((mean) => mean - value));
    if (Number.isFinite(standardError ** 2)) return { value, standardError };
    throw new InputError('The simulated rates overflowed. Lower the market’s volatility or its horizon.', 'rateModel');
  }
}
