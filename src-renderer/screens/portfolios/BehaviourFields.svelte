<script lang="ts">
  import { type Behaviour, BEHAVIOUR_PRESETS } from '../../../src-engine/loans/behaviour/presets.ts';
  import { BEHAVIOURS, LOAN_FIELDS } from '../../../src-engine/loans/fields.ts';
  import { choiceName } from '../../../src-main/shared/labels/choices.ts';
  import {
    BEHAVIOUR_CAVEAT,
    BEHAVIOUR_DESCRIPTIONS,
    behaviourPresetOf,
  } from '../../../src-main/shared/labels/quote.ts';
  import PercentField from '../../ui/PercentField.svelte';
  import SelectField from '../../ui/SelectField.svelte';

  /** A behaviour by name, with its figures shown and editable. */
  interface Props {
    value: Behaviour;
    /** Follows the typing. */
    oninput?: (value: Behaviour) => void;
    /** Called once a choice is made or a field is left. */
    onchange?: (value: Behaviour) => void;
  }

  const { value, oninput, onchange }: Props = $props();
  const preset = $derived(behaviourPresetOf(value));

  function choose({ behaviour, barrier, cpr }: Behaviour): void {
    oninput?.({ behaviour, barrier, cpr });
    onchange?.({ behaviour, barrier, cpr });
  }
</script>

<div class="fields">
  <SelectField
    label="Kind of borrower"
    wide
    placeholder="Your own figures"
    note="{preset ? BEHAVIOUR_DESCRIPTIONS[preset.name] : ''} {BEHAVIOUR_CAVEAT}"
    options={BEHAVIOUR_PRESETS.map((one) => ({ value: one, label: one.name }))}
    value={preset}
    onchange={(chosen: Behaviour | undefined) => choose(chosen ?? value)}
  />
  <SelectField
    label="Rule"
    help={LOAN_FIELDS.behaviour.help}
    options={BEHAVIOURS.map((rule) => ({ value: rule, label: choiceName(rule) }))}
    value={value.behaviour}
    onchange={(behaviour: Behaviour['behaviour']) => choose({ ...value, behaviour })}
  />
  {#each ['barrier', 'cpr'] as const as field (field)}
    <PercentField
      label={LOAN_FIELDS[field].label}
      help={LOAN_FIELDS[field].help}
      required
      min={0}
      max={1}
      bind:value={
        () => value[field],
        (typed: number | undefined) => typed !== undefined && oninput?.({ ...value, [field]: typed })
      }
      onchange={(typed: number | undefined) => onchange?.({ ...value, [field]: typed })}
    />
  {/each}
</div>

<style>
  .fields {
    grid-template-columns: minmax(0, 3fr) repeat(2, minmax(0, 2fr));
    gap: var(--space-2) var(--space-3);
  }
</style>
