import type { ModelChoices } from '../../../src-engine/market/rate-model.ts';

/** The model's choices as screens and reports name them. */
export const CHOICE_NAMES: Readonly<Record<ModelChoices['measure' | 'scheme' | 'creditState'], string>> = {
  spot: 'Spot',
  terminal: 'Terminal',
  predictorCorrector: 'Predictor-corrector',
  functionalEuler: 'Functional Euler',
  euler: 'Euler',
  milstein: 'Milstein',
  hazard: 'Default rates',
  spread: 'Spreads',
  defaultableRate: 'Defaultable rates',
};

/** The label of any value that a form offers. */
export function anyChoiceName(choice: string): string {
  const known = new Map<string, string>(Object.entries(CHOICE_NAMES)).get(choice) ?? choice;
  return known.charAt(0).toUpperCase() + known.slice(1);
}

export function choicesInWords({ measure, scheme, creditScheme, creditState, blend }: ModelChoices): string {
  const state = CHOICE_NAMES[creditState].toLowerCase();
  const schemes = scheme === creditScheme ? ' and' : `, ${CHOICE_NAMES[creditScheme]} on`;
  return `${CHOICE_NAMES[measure]} measure; ${CHOICE_NAMES[scheme]} on rates${schemes} ${state}${blend ? `; blend ${blend}` : ''}`;
}
