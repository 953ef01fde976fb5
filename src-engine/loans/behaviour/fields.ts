// The entries of the fields that say how a borrower uses the right to prepay. `../fields.ts` has the others.
import { choice, type FieldEntry, months, percent } from '../field-types.ts';

export const RULES = ['optimal', 'threshold'] as const;
export const PRESET_KEYS = ['professional', 'alert', 'typical', 'slow'] as const;
export const BEHAVIOURS = [...RULES, ...PRESET_KEYS] as const;
export const TURNOVER_PAYMENTS = ['any', 'percentages', 'nothing'] as const;

export type Rule = (typeof RULES)[number];
export type PresetKey = (typeof PRESET_KEYS)[number];

export const BEHAVIOUR_ENTRIES = {
  behaviour: {
    ...choice(BEHAVIOURS),
    label: 'Behaviour',
    help: 'A preset, or a rule: an optimal borrower weighs the gain against waiting, and a threshold borrower does not.',
    default: 'optimal',
    headers: 'behaviour, behavior, borrower/prepayment behaviour/behavior',
  },
  barrier: {
    ...percent(0, 1),
    label: 'Refinancing threshold',
    formerLabel: 'Barrier',
    help: 'The gain, as a share of the balance, at which the average borrower refinances.',
    default: 0,
    headers: 'barrier, prepayment/shadow barrier, refinancing/refinance/refi threshold',
  },
  barrierSpread: {
    ...percent(0, 1),
    label: 'Threshold range',
    help: 'How far borrowers’ thresholds differ. At 100% they run evenly from nothing to twice the average.',
    whenEmpty: '0',
    headers: 'barrier spread, threshold range',
  },
  attention: {
    ...percent(0, 1),
    label: 'Attention',
    help: 'The chance in a year that a borrower considers refinancing.',
    whenEmpty: '100%',
    headers: 'borrower attention, ?attention',
  },
  passiveShare: {
    ...percent(0, 1),
    label: 'Never refinance',
    help: 'The share of today’s borrowers who never consider refinancing. The others leave first, so a pool burns out.',
    whenEmpty: '0',
    headers: 'passive share, never refinance, passive borrowers',
  },
  cpr: {
    ...percent(0, 1),
    label: 'Base prepayment speed (CPR)',
    formerLabel: 'Turnover',
    help: 'The share of loans that prepay each year whatever rates do, as on a sale.',
    default: 0,
    headers: 'cpr, base cpr, base prepayment speed, base prepayment speed cpr, ?turnover',
  },
  rampMonths: {
    ...months(0),
    label: 'Seasoning ramp',
    help: 'The base prepayment speed rises evenly from nothing over a loan’s first so many months. PSA has 30, and 0 is no ramp.',
    whenEmpty: 'No ramp',
    headers: 'seasoning ramp, cpr ramp, ?ramp',
  },
  turnoverPays: {
    ...choice(TURNOVER_PAYMENTS),
    label: 'Penalty on a sale',
    help: 'What those who prepay whatever rates do must pay. With percentages only, nobody does so under yield maintenance.',
    whenEmpty: 'Whatever the clause asks',
    headers: 'turnover pays, penalty on sale, penalty on a sale',
  },
} satisfies Record<string, FieldEntry>;

export type BehaviourField = keyof typeof BEHAVIOUR_ENTRIES;

export const BEHAVIOUR_FIELDS = Object.keys(BEHAVIOUR_ENTRIES) as readonly BehaviourField[];
