import { PRESET_NAMES } from '../../../src-engine/loans/behaviour/presets.ts';
import { CREDIT_STATE_NAMES, type ModelChoices, SCHEME_NAMES } from '../../../src-engine/market/rate-model.ts';

const CHOICE_NAMES = new Map(
  Object.entries({
    ...SCHEME_NAMES,
    ...CREDIT_STATE_NAMES,
    ...PRESET_NAMES,
    'irb-corporate': 'IRB corporate',
    'irb-mortgage': 'IRB mortgage',
    semiannual: 'Half-yearly',
    annual: 'Yearly',
    any: 'Whatever the clause asks',
    percentages: 'Percentages only',
  }),
);

/** The label of any value that a form offers. */
export function choiceName(choice: string): string {
  return CHOICE_NAMES.get(choice) ?? choice.charAt(0).toUpperCase() + choice.slice(1);
}

export function choicesInWords({ measure, scheme, creditScheme, creditState, blend }: ModelChoices): string {
  const state = choiceName(creditState).toLowerCase();
  const schemes = scheme === creditScheme ? ' and' : `, ${choiceName(creditScheme)} on`;
  return `${choiceName(measure)} measure; ${choiceName(scheme)} on rates${schemes} ${state}${blend ? `; blend ${blend}` : ''}`;
}
