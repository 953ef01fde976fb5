<script lang="ts">
  import { untrack } from 'svelte';
  import { LOAN_FIELD_NAMES, LOAN_FIELDS } from '../../../src-engine/loans/fields.ts';
  import type { Loan } from '../../../src-engine/loans/loan.ts';
  import type { RunLoan } from '../../../src-main/services/loan-lines.ts';
  import type { Run } from '../../../src-main/store/runs.ts';
  import { api, json } from '../../lib/api.ts';
  import { Latest } from '../../lib/latest.svelte.ts';
  import Dialog from '../../ui/Dialog.svelte';
  import Facts from '../../ui/Facts.svelte';
  import Loaded from '../../ui/Loaded.svelte';
  import Notice from '../../ui/Notice.svelte';
  import type { Fact } from '../../ui/types.ts';
  import { figureFacts } from '../book/figure-facts.ts';
  import { concerns, type Line } from '../book/lines.ts';
  import { termWithBasis } from '../book/term-text.ts';

  const { run, line, onclose }: { run: Run; line: Line; onclose: () => void } = $props();
  const loaded = new Latest<RunLoan>();

  $effect(() => {
    const param = { id: String(run.id), row: String(line.terms.row) };
    void untrack(() => loaded.run(() => json(api.runs[':id'].rows[':row'].$get({ param }))));
  });

  function terms({ loan, result }: RunLoan): Fact[] {
    const filled: Loan = { ...result?.defaults, ...loan };
    return LOAN_FIELD_NAMES.flatMap((field) => {
      const value = filled[field];
      if (value === undefined) return [];
      return {
        ...LOAN_FIELDS[field],
        text: termWithBasis(field, value, field in loan ? loan.assumed?.[field] : 'default'),
      };
    });
  }
</script>

<Dialog title="Loan {line.terms.id}" description="As run {run.id} had it." size="medium" {onclose}>
  {#each concerns(line) as concern, index (index)}<Notice tone="warning">{concern}</Notice>{/each}
  <Loaded from={loaded}>
    {#snippet children(loan: RunLoan)}
      <div class="columns">
        <Facts facts={terms(loan)} />
        {#if loan.result}<Facts facts={figureFacts(loan.result, run.market.currency)} />{/if}
      </div>
    {/snippet}
  </Loaded>
</Dialog>

<style>
  .columns {
    --column: 260px;

    gap: var(--space-5);
  }
</style>
