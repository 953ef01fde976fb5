<script lang="ts">
  import { LOAN_FIELDS } from '../../../src-engine/loans/fields.ts';
  import type { Loan } from '../../../src-engine/loans/loan.ts';
  import type { StoredMarket } from '../../../src-main/store/markets.ts';
  import { fieldOf } from '../../lib/errors.ts';
  import { Latest } from '../../lib/latest.svelte.ts';
  import { portfolios } from '../../state/lists.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Notice from '../../ui/Notice.svelte';
  import SelectField from '../../ui/SelectField.svelte';
  import TextField from '../../ui/TextField.svelte';
  import { addLoan, createPortfolio } from '../portfolios/actions.ts';

  const { loan, market, onclose }: { loan: Loan; market: StoredMarket; onclose: () => void } = $props();
  const { currency } = $derived(market.market);
  const suitable = $derived(portfolios.value?.filter((portfolio) => portfolio.currency === currency) ?? []);
  const saving = new Latest<undefined>();
  /** Null for a new one. A real loan does not belong in the sample unless the user says so. */
  let portfolioId = $derived(suitable.find(({ madeUp }) => !madeUp)?.id ?? null);
  let name = $state('');
  let id = $derived(loan.id);
  const idError = $derived(fieldOf(saving.error) === 'id' ? saving.error?.message : undefined);

  function save(): void {
    if (saving.pending) return;
    void saving.run(async () => {
      const saved = { ...loan, id: id.trim() };
      const chosen = portfolioId ?? (await createPortfolio({ name, currency, marketId: market.id }));
      // If the loan is refused, trying again must not make a second portfolio.
      portfolioId = chosen;
      await addLoan(chosen, saved);
      onclose();
    });
  }
</script>

<Dialog title="Save to a portfolio" {onclose} onsubmit={save}>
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
  {#if saving.error && !idError}<Notice tone="danger">{saving.error.message}</Notice>{/if}
  {#snippet footer()}
    <Button onclick={onclose}>Cancel</Button>
    <Button type="submit" variant="primary" disabled={saving.pending}>Save</Button>
  {/snippet}
</Dialog>
