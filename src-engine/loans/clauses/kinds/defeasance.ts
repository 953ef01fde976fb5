import type { ClauseKind } from '../kind.ts';

export const defeasance: ClauseKind = {
  code: 'D',
  label: 'Defeasance',
  family: 'defeasance',
  presets: [{ name: 'cmbs', label: 'CMBS: lockout, defeasance, open', segments: 'L(24),D(*),O(4)' }],
  describe: () => 'Cannot be prepaid, only defeased',
  penalty: 'The loan cannot be prepaid, only defeased: securities then keep up the lender’s payments.',
};
