import type { z } from 'zod';
import { DEFAULTS, loanSchema } from '../loan.ts';

export const behaviourSchema = loanSchema.pick({ behaviour: true, barrier: true, cpr: true }).required();

/** How a borrower uses the right to cancel. A portfolio has one, for the loans that state none. */
export type Behaviour = z.output<typeof behaviourSchema>;

export const DEFAULT_BEHAVIOUR: Behaviour = behaviourSchema.parse(DEFAULTS);

/** Assumptions to start from, not estimates: a bank should fit its own. */
export const BEHAVIOUR_PRESETS = [
  { name: 'Professional', ...DEFAULT_BEHAVIOUR },
  { name: 'Typical', behaviour: 'threshold', barrier: 0.02, cpr: 0.04 },
  { name: 'Slow to act', behaviour: 'threshold', barrier: 0.08, cpr: 0.04 },
] as const;

export type BehaviourPreset = (typeof BEHAVIOUR_PRESETS)[number];
