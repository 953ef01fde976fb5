import type { z } from 'zod';
import { loanSchema } from '../loan.ts';

export const behaviourSchema = loanSchema.pick({ behaviour: true, barrier: true, cpr: true }).required();

/** How a borrower uses the right to cancel. A portfolio has one, for the loans that state none. */
export type Behaviour = z.output<typeof behaviourSchema>;

export interface BehaviourPreset extends Behaviour {
  readonly name: string;
  readonly description: string;
}

export const DEFAULT_BEHAVIOUR: Behaviour = { behaviour: 'optimal', barrier: 0, cpr: 0 };

/** Assumptions to start from, not estimates: a bank should fit its own. */
export const BEHAVIOUR_PRESETS: readonly BehaviourPreset[] = [
  { name: 'Professional', description: 'Cancels at the best moment, for any gain.', ...DEFAULT_BEHAVIOUR },
  {
    name: 'Typical',
    description: 'Cancels once it saves 2% of the balance; 4% a year prepay for other reasons.',
    behaviour: 'threshold',
    barrier: 0.02,
    cpr: 0.04,
  },
  {
    name: 'Slow to act',
    description: 'Cancels only once it saves 8% of the balance; 4% a year prepay for other reasons.',
    behaviour: 'threshold',
    barrier: 0.08,
    cpr: 0.04,
  },
];
