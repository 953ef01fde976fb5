import type { ClauseKind } from '../kind.ts';

export const lockout: ClauseKind = {
  code: 'L',
  label: 'Lockout',
  family: 'lockout',
  presets: [
    { name: 'germany', label: 'Germany, § 489 BGB', segments: 'L(125)' },
    { name: 'germany-5-free', label: 'Germany, § 489 BGB, 5% free a year', segments: 'L(125)', freeShare: 0.05 },
    { name: 'none', label: 'No prepayment', segments: 'L(*)' },
  ],
  describe: () => 'Cannot be prepaid',
  penalty: 'The loan is locked out: it cannot be prepaid.',
};
