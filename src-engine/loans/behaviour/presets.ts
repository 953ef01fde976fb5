import { z } from 'zod';
import { loanSchema } from '../loan.ts';
import { BEHAVIOUR_FIELDS, PRESET_KEYS, type PresetKey, RULES } from './fields.ts';

export const behaviourSchema = loanSchema
  .pick({
    barrier: true,
    barrierSpread: true,
    attention: true,
    passiveShare: true,
    cpr: true,
    rampMonths: true,
    turnoverPays: true,
  })
  .required({ barrier: true, cpr: true })
  .extend({ behaviour: z.enum(RULES) });

/** How a borrower uses the right to prepay. What it leaves out is as under Professional. */
export type Behaviour = z.output<typeof behaviourSchema>;
export type FullBehaviour = { readonly [Field in keyof Behaviour]-?: NonNullable<Behaviour[Field]> };

/** Professional, in its shortest form. */
export const DEFAULT_BEHAVIOUR: Behaviour = { behaviour: 'optimal', barrier: 0, cpr: 0 };

const REAL = { behaviour: 'optimal', barrierSpread: 1, rampMonths: 30, turnoverPays: 'percentages' } as const;

/** Assumptions to start from, not estimates: a bank should fit its own. */
export const PRESETS: Readonly<Record<PresetKey, FullBehaviour>> = {
  professional: {
    ...DEFAULT_BEHAVIOUR,
    barrierSpread: 0,
    attention: 1,
    passiveShare: 0,
    rampMonths: 0,
    turnoverPays: 'any',
  },
  alert: { ...REAL, barrier: 0.01, attention: 0.8, passiveShare: 0, cpr: 0.05 },
  typical: { ...REAL, barrier: 0.025, attention: 0.55, passiveShare: 0.15, cpr: 0.06 },
  slow: { ...REAL, barrier: 0.04, attention: 0.3, passiveShare: 0.3, cpr: 0.05 },
};

/** What new portfolios, quotes and fits start from in the window, unless Settings has another. Commands and routes take Professional. */
export const WINDOW_PRESET: PresetKey = 'typical';

export const PRESET_NAMES: Readonly<Record<PresetKey, string>> = {
  professional: 'Professional',
  alert: 'Alert',
  typical: 'Typical',
  slow: 'Slow to act',
};

export function isPreset(name: string | undefined): name is PresetKey {
  return name !== undefined && Object.hasOwn(PRESETS, name);
}

/** The behaviour fields of `stated`, and those of `rest` where it is silent. */
export function fullBehaviour(stated: Partial<Behaviour>, rest: FullBehaviour = PRESETS.professional): FullBehaviour {
  return {
    behaviour: stated.behaviour ?? rest.behaviour,
    barrier: stated.barrier ?? rest.barrier,
    barrierSpread: stated.barrierSpread ?? rest.barrierSpread,
    attention: stated.attention ?? rest.attention,
    passiveShare: stated.passiveShare ?? rest.passiveShare,
    cpr: stated.cpr ?? rest.cpr,
    rampMonths: stated.rampMonths ?? rest.rampMonths,
    turnoverPays: stated.turnoverPays ?? rest.turnoverPays,
  };
}

export function sameBehaviour(one: Behaviour, other: Behaviour): boolean {
  const [first, second] = [fullBehaviour(one), fullBehaviour(other)];
  return BEHAVIOUR_FIELDS.every((field) => first[field] === second[field]);
}

/** Undefined for a behaviour that matches none. */
export function presetKeyOf(behaviour: Behaviour): PresetKey | undefined {
  return PRESET_KEYS.find((key) => sameBehaviour(PRESETS[key], behaviour));
}
