<script lang="ts">
  import { CLAUSE_PRESETS, presetOf } from '../../../src-engine/loans/clauses/kinds.ts';
  import { LOAN_FIELDS } from '../../../src-engine/loans/fields.ts';
  import type { ResolvedLoan } from '../../../src-engine/loans/resolve.ts';
  import { readClause } from '../../../src-main/shared/parse/clauses.ts';
  import Disclosure from '../../ui/Disclosure.svelte';
  import SelectField from '../../ui/SelectField.svelte';
  import TextField from '../../ui/TextField.svelte';
  import ClauseBuilder from './ClauseBuilder.svelte';
  import ClauseTimeline from './ClauseTimeline.svelte';

  /** Three ways to the same text: a preset, typing, and segment by segment. */
  interface Props {
    text: string | undefined;
    /** Undefined while the terms do not fit together. */
    contract: ResolvedLoan | undefined;
    error: string | undefined;
    onchange: (text: string) => void;
  }

  const { text, contract, error, onchange }: Props = $props();
  const { label, help } = LOAN_FIELDS.prepayment;
  const taken = $derived(contract?.terms.defaults.prepayment);
  const presets = CLAUSE_PRESETS.map(({ name, label }) => ({ value: name, label }));

  /** Words that a tape may hold, such as "24 months lockout", become segments once they are typed out. */
  function translate(typed: string): void {
    const clause = readClause(typed);
    if (clause !== undefined && clause !== typed) onchange(clause);
  }
</script>

<SelectField
  label="Preset"
  help="Common clauses, for valuation and not as legal advice. A tape may name them too."
  placeholder="Your own clause"
  options={presets}
  value={presetOf(taken ?? text ?? '')?.name ?? ''}
  {onchange}
/>
<TextField
  {label}
  {help}
  {error}
  maxlength={2000}
  placeholder={taken && `${taken} (default)`}
  bind:value={() => text, (typed: string | undefined) => onchange(typed ?? '')}
  onchange={translate}
/>
{#if contract}<ClauseTimeline clause={contract.clause} termMonths={contract.lastMonth} />{/if}
<Disclosure label="Build from segments">
  {#if contract}
    <ClauseBuilder clause={contract.clause} termMonths={contract.lastMonth} {onchange} />
  {:else}
    <p class="muted small">Fix the terms above, or choose a preset to start from.</p>
  {/if}
</Disclosure>
