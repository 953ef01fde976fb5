<script lang="ts">
  import { splitAllowance } from '../../../src-engine/loans/clauses/allowance.ts';
  import { CLAUSE_PRESETS, presetOf } from '../../../src-engine/loans/clauses/kinds.ts';
  import { LOAN_FIELDS } from '../../../src-engine/loans/fields.ts';
  import type { ResolvedLoan } from '../../../src-engine/loans/resolve.ts';
  import { readClause } from '../../../src-main/shared/parse/clauses.ts';
  import Disclosure from '../../ui/Disclosure.svelte';
  import SelectField from '../../ui/SelectField.svelte';
  import TextField from '../../ui/TextField.svelte';
  import ClauseBuilder from './ClauseBuilder.svelte';
  import ClauseTimeline from './ClauseTimeline.svelte';
  import type { Draft } from './draft.ts';

  /** Three ways to the same text: a preset, typing, and segment by segment. */
  interface Props {
    text: string | undefined;
    /** Undefined while the terms do not fit together. */
    contract: ResolvedLoan | undefined;
    error: string | undefined;
    onchange: (changes: Draft) => void;
  }

  const { text, contract, error, onchange }: Props = $props();
  const { label, help } = LOAN_FIELDS.prepayment;
  const taken = $derived(contract?.terms.defaults.prepayment);
  const presets = CLAUSE_PRESETS.map(({ name, label }) => ({ value: name, label }));

  /** Words that a tape may hold, such as "24 months lockout", become segments once they are typed out. An allowance goes to its own field. */
  function translate(typed: string): void {
    const clause = readClause(typed);
    const parted = clause === undefined ? undefined : splitAllowance(clause);
    if (parted !== undefined && parted.prepayment !== typed) onchange(parted);
  }

  /** Segments have no place for a preset's allowance, so it is kept beside them. */
  function build(prepayment: string): void {
    const { freeShare, loan } = contract?.terms ?? {};
    onchange({ prepayment, ...(freeShare && loan?.freeShare === undefined ? { freeShare } : {}) });
  }
</script>

<SelectField
  label="Preset"
  help="Common clauses, for valuation and not as legal advice. A tape may name them too."
  placeholder="Your own clause"
  options={presets}
  value={presetOf(taken ?? text ?? '')?.name ?? ''}
  onchange={(prepayment: string) => onchange({ prepayment })}
/>
<TextField
  {label}
  {help}
  {error}
  maxlength={2000}
  placeholder={taken && `${taken} (default)`}
  bind:value={() => text, (typed: string | undefined) => onchange({ prepayment: typed ?? '' })}
  onchange={translate}
/>
{#if contract}<ClauseTimeline clause={contract.clause} termMonths={contract.lastMonth} />{/if}
<Disclosure label="Build from segments">
  {#if contract}
    <ClauseBuilder clause={contract.clause} termMonths={contract.lastMonth} onchange={build} />
  {:else}
    <p class="muted small">Fix the terms above, or choose a preset to start from.</p>
  {/if}
</Disclosure>
