<script lang="ts">
  import type { Snippet } from 'svelte';
  import { LOAN_FIELDS } from '../../../src-engine/loans/fields.ts';
  import { fieldOf } from '../../lib/errors.ts';
  import { Latest } from '../../lib/latest.svelte.ts';
  import { portfolios } from '../../state/lists.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Notice from '../../ui/Notice.svelte';
  import SelectField from '../../ui/SelectField.svelte';
  import TextField from '../../ui/TextField.svelte';
  import { createPortfolio } from '../portfolios/actions.ts';

  /** Asks which portfolio a loan is to join and under which ID, and for whatever `children` adds. */
  interface Props {
    title: string;
    action: string;
    loanId: string;
    currency: string;
    /** For a new portfolio. */
    marketId: number | null;
    onsave: (portfolioId: number, loanId: string) => Promise<void>;
    onclose: () => void;
    children?: Snippet;
  }

  const { title, action, loanId, currency, marketId, onsave, onclose, children }: Props = $props();
  const suitable = $derived(portfolios.value?.filter((portfolio) => portfolio.currency === currency) ?? []);
  const saving = new Latest<undefined>();
  /** Null for a new one. A real loan does not belong in the sample unless the user says so. */
  let portfolioId = $derived(suitable.find(({ madeUp }) => !madeUp)?.id ?? null);
  let name = $state('');
  let id = $derived(loanId);
  const idError = $derived(fieldOf(saving.error) === 'id' ? saving.error?.message : undefined);

  function save(): void {
    if (saving.pending) return;
    void saving.run(async () => {
      const chosen = portfolioId ?? (await createPortfolio({ name, currency, marketId }));
      // If the loan is refused, trying again must not make a second portfolio.
      portfolioId = chosen;
      await onsave(chosen, id.trim());
      onclose();
    });
  }
</script>

<Dialog {title} {onclose} onsubmit={save}>
  <SelectField
    label="Portfolio"
    note="Those in {currency} are listed."
    options={[
      ...suitable.map((one) => ({ value: one.id, label: one.name })),
      { value: null, label: 'A new portfolio' },
    ]}
    bind:value={portfolioId}
  />
  {#if portfolioId === null}<TextField label="Portfolio name" required maxlength={200} bind:value={name} />{/if}
  <TextField
    {...LOAN_FIELDS.id}
    label="Loan ID"
    placeholder="The next free one"
    maxlength={200}
    error={idError}
    bind:value={id}
  />
  {@render children?.()}
  {#if saving.error && !idError}<Notice tone="danger">{saving.error.message}</Notice>{/if}
  {#snippet footer()}
    <Button onclick={onclose}>Cancel</Button>
    <Button type="submit" variant="primary" disabled={saving.pending}>{action}</Button>
  {/snippet}
</Dialog>
