<script lang="ts">
  import { untrack } from 'svelte';
  import {
    PRESET_KEYS,
    type PresetKey,
    type Rule,
    RULES,
    TURNOVER_PAYMENTS,
  } from '../../../src-engine/loans/behaviour/fields.ts';
  import { type Behaviour, fullBehaviour, presetKeyOf, PRESETS } from '../../../src-engine/loans/behaviour/presets.ts';
  import { asPsa, fromPsa, FASTEST_PSA } from '../../../src-engine/loans/behaviour/speeds.ts';
  import { MOST_MONTHS } from '../../../src-engine/loans/field-types.ts';
  import { LOAN_FIELDS } from '../../../src-engine/loans/fields.ts';
  import { BEHAVIOUR_CAVEAT, BEHAVIOUR_DESCRIPTIONS, CUSTOM } from '../../../src-main/shared/labels/behaviour.ts';
  import { choiceName } from '../../../src-main/shared/labels/choices.ts';
  import Disclosure from '../../ui/Disclosure.svelte';
  import NumberField from '../../ui/NumberField.svelte';
  import SelectField from '../../ui/SelectField.svelte';
  import type { NumberFieldProps, Option } from '../../ui/types.ts';
  import type { CurveBasis } from './curve-basis.ts';
  import SCurve from './SCurve.svelte';

  /** A behaviour by name, with its S-curve, and its figures to edit. */
  interface Props {
    value: Behaviour;
    /** Without a market there is no curve. */
    basis: CurveBasis | undefined;
    /** Follows the typing. */
    oninput?: (value: Behaviour) => void;
    /** Called once a choice is made or a field is left. */
    onchange?: (value: Behaviour) => void;
  }

  type Figure = 'barrier' | 'barrierSpread' | 'attention' | 'passiveShare' | 'cpr' | 'rampMonths';

  const SHARE = { unit: '%', exponent: -2, min: 0, max: 1 };
  const MONTHS = { unit: 'months', integer: true, min: 0, max: MOST_MONTHS };
  const optionsOf = <Choice extends string>(choices: readonly Choice[]): Option<Choice>[] =>
    choices.map((choice) => ({ value: choice, label: choiceName(choice) }));

  const { value, basis, oninput, onchange }: Props = $props();
  /** Ahead of `value` while a figure is being typed. */
  let shown = $derived(fullBehaviour(value));
  const preset = $derived(presetKeyOf(shown));
  let figuresShown = $state(untrack(() => preset === undefined));

  function type(changes: Partial<Behaviour>): void {
    shown = fullBehaviour(changes, shown);
    oninput?.(shown);
  }

  function choose(changes: Partial<Behaviour>): void {
    type(changes);
    onchange?.(shown);
  }
</script>

{#snippet figure(field: Figure, look: Partial<NumberFieldProps>)}
  <NumberField
    {...look}
    label={LOAN_FIELDS[field].label}
    help={LOAN_FIELDS[field].help}
    required
    bind:value={() => shown[field], (typed: number | undefined) => type({ [field]: typed })}
    onchange={() => choose({})}
  />
{/snippet}

<SelectField
  label="Kind of borrower"
  placeholder={CUSTOM}
  note={preset && `${BEHAVIOUR_DESCRIPTIONS[preset]} ${BEHAVIOUR_CAVEAT}`}
  options={optionsOf(PRESET_KEYS)}
  value={preset}
  onchange={(key: PresetKey | undefined) => key && choose(PRESETS[key])}
/>
{#if basis}<SCurve behaviour={shown} {basis} />{/if}
<Disclosure label="Figures" note="Threshold, attention, CPR or PSA…" bind:open={figuresShown}>
  <div class="fields">
    {@render figure('barrier', SHARE)}
    {@render figure('barrierSpread', SHARE)}
    {@render figure('attention', SHARE)}
    {@render figure('passiveShare', SHARE)}
    <div class="wide">{@render figure('cpr', SHARE)}</div>
    {@render figure('rampMonths', MONTHS)}
    <NumberField
      {...SHARE}
      label="Speed in PSA"
      help="Sets both the base prepayment speed and its ramp: 100% PSA is 6% a year after 30 months."
      max={FASTEST_PSA}
      bind:value={() => asPsa(shown), (speed: number | undefined) => speed !== undefined && type(fromPsa(speed))}
      onchange={() => choose({})}
    />
    <SelectField
      {...LOAN_FIELDS.turnoverPays}
      options={optionsOf(TURNOVER_PAYMENTS)}
      value={shown.turnoverPays}
      onchange={(turnoverPays: Behaviour['turnoverPays']) => choose({ turnoverPays })}
    />
    <SelectField
      label="Rule"
      help="An optimal borrower weighs the gain against waiting for more. A threshold borrower does not."
      options={optionsOf(RULES)}
      value={shown.behaviour}
      onchange={(behaviour: Rule) => choose({ behaviour })}
    />
  </div>
</Disclosure>

<style>
  .fields {
    grid-template-columns: repeat(2, minmax(0, 1fr));
    gap: var(--space-2) var(--space-3);
  }
</style>
