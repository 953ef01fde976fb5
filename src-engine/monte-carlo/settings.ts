import { z } from 'zod';
import { BLOCK_PATHS } from './kernel/layout.ts';

/** Independent randomisations of the Sobol points. Path p belongs to replicate p mod `REPLICATES`. */
export const REPLICATES = 8;

export const LEAST_PATHS = 128;
export const MOST_PATHS = 1_048_576;

export const settingsSchema = z.object({
  /** Rounded up to whole blocks. Sobol points do best at a power of two. */
  paths: z
    .int()
    .min(LEAST_PATHS)
    .max(MOST_PATHS)
    .overwrite((paths) => Math.ceil(paths / BLOCK_PATHS) * BLOCK_PATHS)
    .default(1024),
  seed: z.int().min(0).max(0xffff_ffff).default(1),
});

export type Settings = z.output<typeof settingsSchema>;

export const DEFAULT_SETTINGS: Settings = settingsSchema.parse({});

/** For instruments, unless the user asks for others. An option at the money then has an error of about 0.1% of its value. */
export const PRICING_PATHS = 16_384;
/** For the model checks, unless the user asks for others. */
export const CHECKING_PATHS = 4096;

/** A difference of more standard errors is not noise: Student's distribution for eight replicates passes it once in 600. */
export const STANDARD_ERRORS = 5;
