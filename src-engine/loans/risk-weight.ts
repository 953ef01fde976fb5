import { z } from 'zod';
import { quoted } from '../errors.ts';

/** Basel's formulas of the internal ratings-based approach. */
export const IRB_FORMULAS = ['irb-corporate', 'irb-mortgage'] as const;
export type IrbFormula = (typeof IRB_FORMULAS)[number];

/** Basel's highest: at a capital ratio of 8%, it takes capital for the whole balance. */
export const HIGHEST_RISK_WEIGHT = 12.5;

const error = ({ input }: { input?: unknown }): string =>
  input === undefined
    ? 'is missing'
    : `must be from 0% to ${HIGHEST_RISK_WEIGHT * 100}% (0 to ${HIGHEST_RISK_WEIGHT} as a fraction), ${IRB_FORMULAS.join(' or ')}, not ${quoted(input)}`;

/** A fraction, or the formula that gives one. */
export const riskWeightSchema = z.union(
  [z.number().min(0, { error }).max(HIGHEST_RISK_WEIGHT, { error }), z.enum(IRB_FORMULAS)],
  { error },
);

export type RiskWeight = z.output<typeof riskWeightSchema>;
