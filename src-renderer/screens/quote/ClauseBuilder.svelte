<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import type { Clause, SegmentKind } from '../../../src-engine/loans/clauses/clause.ts';
  import { MOST_MONTHS } from '../../../src-engine/loans/loan.ts';
  import { SEGMENT_NAMES } from '../../../src-main/shared/labels/clauses.ts';
  import Button from '../../ui/Button.svelte';
  import NumberField from '../../ui/NumberField.svelte';
  import PercentField from '../../ui/PercentField.svelte';
  import SelectField from '../../ui/SelectField.svelte';
  import { clauseOf, type Stretch, stretchesOf, takesShare, withAnother } from './segments.ts';

  interface Props {
    clause: Clause;
    termMonths: number;
    onchange: (text: string) => void;
  }

  const KINDS = Object.entries(SEGMENT_NAMES).map(([value, label]) => ({ value: value as SegmentKind, label }));

  const { clause, termMonths, onchange }: Props = $props();
  const stretches = $derived(stretchesOf(clause));

  function edit(index: number, changes: Partial<Stretch>): void {
    // A field that is being retyped is empty for a moment, which must not take its segment away.
    if (Object.values<unknown>(changes).includes(undefined)) return;
    onchange(clauseOf(stretches.map((stretch, at) => (at === index ? { ...stretch, ...changes } : stretch))));
  }
</script>

<div class="segments">
  {#if stretches.length > 0}
    <div class="muted small" aria-hidden="true"><span>Kind</span><span>Penalty</span><span>Months</span></div>
  {/if}
  {#each stretches as { kind, share, months }, index (index)}
    {@const name = `Segment ${index + 1}`}
    <div>
      <SelectField
        label="{name}: kind"
        hideLabel
        options={KINDS}
        value={kind}
        onchange={(chosen: SegmentKind) => edit(index, { kind: chosen })}
      />
      {#if takesShare(kind)}
        <PercentField
          label="{name}: {kind === 'penalty' ? 'penalty' : 'least penalty'}"
          hideLabel
          required
          min={0}
          max={1}
          bind:value={() => share, (typed: number | undefined) => edit(index, { share: typed })}
        />
      {:else}
        <span></span>
      {/if}
      <NumberField
        label="{name}: months"
        hideLabel
        required
        integer
        min={1}
        max={MOST_MONTHS}
        bind:value={() => months, (typed: number | undefined) => edit(index, { months: typed })}
      />
      <Button
        variant="ghost"
        small
        icon={X}
        label="Remove segment {index + 1}"
        onclick={() => onchange(clauseOf(stretches.toSpliced(index, 1)))}
      />
    </div>
  {/each}
</div>
<div class="row">
  <Button small icon={Plus} onclick={() => onchange(clauseOf(withAnother(stretches, termMonths)))}>
    Add a segment
  </Button>
  <span class="muted small">Then the loan is open.</span>
</div>

<style>
  .segments {
    display: grid;
    gap: var(--space-1);
  }

  .segments > div {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 58px 44px 24px;
    align-items: start;
    gap: var(--space-1);

    > :global(button) {
      margin-top: 3px;
    }
  }
</style>
