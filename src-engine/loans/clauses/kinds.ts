import type { ClauseKind, ClausePreset } from './kind.ts';
import { defeasance } from './kinds/defeasance.ts';
import { euConsumer } from './kinds/eu-consumer.ts';
import { france } from './kinds/france.ts';
import { lockout } from './kinds/lockout.ts';
import { monthsOfInterest } from './kinds/months-of-interest.ts';
import { open } from './kinds/open.ts';
import { percentage } from './kinds/percentage.ts';
import { rateDifferential } from './kinds/rate-differential.ts';
import { yieldMaintenance } from './kinds/yield-maintenance.ts';

/** In the order in which forms offer them and their presets. */
export const CLAUSE_KINDS: readonly ClauseKind[] = [
  open,
  percentage,
  monthsOfInterest,
  yieldMaintenance,
  rateDifferential,
  defeasance,
  france,
  euConsumer,
  lockout,
];

export const CLAUSE_PRESETS = CLAUSE_KINDS.flatMap(({ presets }) => presets);

export function presetOf(text: string): ClausePreset | undefined {
  const name = text.trim().toLowerCase();
  return CLAUSE_PRESETS.find((preset) => preset.name === name);
}
