<script lang="ts">
  import {
    HIGHEST_RISK_WEIGHT,
    IRB_FORMULAS,
    type IrbFormula,
    type RiskWeight,
  } from '../../src-engine/loans/risk-weight.ts';
  import { choiceName } from '../../src-main/shared/labels/choices.ts';
  import PercentField from './PercentField.svelte';
  import SelectField from './SelectField.svelte';
  import type { FieldProps, Option } from './types.ts';

  /** Two controls: whether one of Basel's formulas gives the weight, and otherwise the percentage. */
  interface Props extends FieldProps {
    value: RiskWeight | undefined;
    placeholder?: string;
    required?: boolean;
    /** Hears of a choice, and of a percentage once it is typed. */
    onchange?: (value: RiskWeight | undefined) => void;
  }

  let { value = $bindable(), placeholder, required, onchange, ...field }: Props = $props();

  const OPTIONS: Option<IrbFormula | undefined>[] = [
    { value: undefined, label: 'Stated weight' },
    ...IRB_FORMULAS.map((formula) => ({ value: formula, label: choiceName(formula) })),
  ];
  const formula = $derived(typeof value === 'string' ? value : undefined);

  function choose(chosen: IrbFormula | undefined): void {
    const next = chosen ?? (required ? 1 : undefined);
    value = next;
    onchange?.(next);
  }
</script>

<SelectField
  label="Capital approach"
  help="A percentage, or Basel’s internal ratings-based formula on the rating’s chance of default, the recovery and the average life."
  options={OPTIONS}
  value={formula}
  onchange={choose}
/>
{#if formula === undefined}
  <PercentField
    {...field}
    {placeholder}
    {required}
    min={0}
    max={HIGHEST_RISK_WEIGHT}
    bind:value={() => value as number | undefined, (typed: number | undefined) => (value = typed)}
    {onchange}
  />
{/if}
