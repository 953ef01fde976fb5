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

/** A mean over paths that come in batches. Its error is the spread between the independent replicates. */
export class Mean {
  private readonly sums = new Float64Array(REPLICATES);
  private count = 0;

  add(values: PathValues): void {
    for (let path = 0; path < values.length; path++) this.sums[path % REPLICATES]! += values[path]!;
    this.count += values.length;
  }

  get estimate(): Estimate {
    const means = this.sums.map((sum) => (sum * REPLICATES) / this.count);
    const value = means.reduce((sum, mean) => sum + mean, 0) / REPLICATES;
    const squares = means.reduce((sum, mean) => sum + (mean - value) ** 2, 0);
    if (!Number.isFinite(squares)) {
      throw new InputError(
        'The simulated rates overflowed. Lower the market’s volatility or its horizon.',
        'rateModel',
      );
    }
    return { value, standardError: Math.sqrt(squares / (REPLICATES * (REPLICATES - 1))) };
  }
}
