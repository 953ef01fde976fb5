import type { PresetKey } from '../../../src-engine/loans/behaviour/fields.ts';
import {
  type Behaviour,
  fullBehaviour,
  PRESET_NAMES,
  presetKeyOf,
} from '../../../src-engine/loans/behaviour/presets.ts';
import type { Formatter } from '../format.ts';
import { choiceName } from './choices.ts';

export const CUSTOM = 'Custom';

export const BEHAVIOUR_DESCRIPTIONS: Readonly<Record<PresetKey, string>> = {
  professional: 'Prepays at the best moment, for any gain, and never otherwise.',
  alert: 'Most consider refinancing each year, and do so for a small gain. 5% a year prepay for other reasons.',
  typical: 'About half consider refinancing each year, and some never do. 6% a year prepay for other reasons.',
  slow: 'Few consider refinancing, and they need a large gain. 5% a year prepay for other reasons.',
};

export const BEHAVIOUR_CAVEAT = 'The presets are assumptions, not estimates from your own borrowers.';

export function behaviourName(behaviour: Behaviour): string {
  const key = presetKeyOf(behaviour);
  return key === undefined ? CUSTOM : PRESET_NAMES[key];
}

/** Its name, and the figures that bear on a value. */
export function behaviourInWords(stated: Behaviour, format: Formatter): string {
  const { behaviour, barrier, barrierSpread, attention, passiveShare, cpr, rampMonths, turnoverPays } =
    fullBehaviour(stated);
  const share = (value: number): string => format(value, 'exactPercent');
  const ends = new Set([-1, 1].map((side) => share(Number((barrier * (1 + side * barrierSpread)).toFixed(6)))));
  const figures = [
    behaviour,
    `refinancing threshold ${[...ends].join(' to ')}`,
    attention < 1 && `attention ${share(attention)} a year`,
    passiveShare > 0 && `${share(passiveShare)} never refinance`,
    `base prepayment speed ${share(cpr)} CPR${cpr > 0 && rampMonths > 0 ? ` after ${rampMonths} months` : ''}`,
    cpr > 0 && turnoverPays !== 'any' && `penalty on a sale: ${choiceName(turnoverPays).toLowerCase()}`,
  ];
  return `${behaviourName(stated)} (${figures.filter(Boolean).join(', ')})`;
}
