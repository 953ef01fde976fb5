<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import { type Clause, LARGEST_SIZE, LARGEST_SPREAD } from '../../../src-engine/loans/clauses/clause.ts';
  import type { ClauseKind } from '../../../src-engine/loans/clauses/kind.ts';
  import { CLAUSE_KINDS } from '../../../src-engine/loans/clauses/kinds.ts';
  import { MOST_MONTHS } from '../../../src-engine/loans/field-types.ts';
  import Button from '../../ui/Button.svelte';
  import NumberField from '../../ui/NumberField.svelte';
  import SelectField from '../../ui/SelectField.svelte';
  import { asKind, clauseOf, type Stretch, stretchesOf, withAnother } from './segments.ts';

  interface Props {
    clause: Clause;
    termMonths: number;
    onchange: (text: string) => void;
  }

  const KINDS = CLAUSE_KINDS.map((kind) => ({ value: kind, label: kind.label }));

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
  {#each stretches as { kind, size, spread, months }, index (index)}
    {@const name = `Segment ${index + 1}`}
    <div>
      <SelectField
        label="{name}: kind"
        hideLabel
        options={KINDS}
        value={kind}
        onchange={(chosen: ClauseKind) => edit(index, asKind(stretches[index], chosen))}
      />
      {#if kind.size}
        {@const isPercent = kind.size.unit === 'percent'}
        <NumberField
          label="{name}: {kind.size.label}"
          unit={isPercent ? '%' : 'mo.'}
          exponent={isPercent ? -2 : 0}
          hideLabel
          required
          min={0}
          max={LARGEST_SIZE / (isPercent ? 100 : 1)}
          bind:value={() => size, (typed: number | undefined) => edit(index, { size: typed })}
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
      {#if kind.takesSpread}
        <span class="muted small beside" aria-hidden="true">Over risk-free rates</span>
        <div class="spread">
          <NumberField
            label="{name}: spread over risk-free rates"
            unit="bp"
            exponent={-4}
            hideLabel
            placeholder="0"
            min={0}
            max={LARGEST_SPREAD / 1e4}
            bind:value={() => spread, (typed: number | undefined) => edit(index, { spread: typed ?? 0 })}
          />
        </div>
      {/if}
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

  .beside {
    align-self: center;
    text-align: right;
  }

  .spread {
    grid-column: span 2;
  }
</style>
