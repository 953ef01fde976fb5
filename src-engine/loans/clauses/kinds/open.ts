import type { ClauseKind } from '../kind.ts';

export const open: ClauseKind = {
  code: 'O',
  label: 'Open',
  family: 'open',
  presets: [{ name: 'open', label: 'Open', segments: 'O(*)' }],
  describe: () => 'No penalty',
  penalty: () => ({ amount: 0, rule: 'The loan is open: there is no penalty.' }),
};
