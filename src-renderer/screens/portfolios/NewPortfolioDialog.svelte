<script lang="ts">
  import { format } from '../../lib/format.ts';
  import { Latest } from '../../lib/latest.svelte.ts';
  import { navigate } from '../../lib/router.svelte.ts';
  import { markets } from '../../state/lists.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import SelectField from '../../ui/SelectField.svelte';
  import TextField from '../../ui/TextField.svelte';
  import { createPortfolio } from './actions.ts';

  const { onclose }: { onclose: () => void } = $props();

  const names = new Intl.DisplayNames('en', { type: 'currency' });
  /** The user's own markets come before the made-up ones. */
  const known = $derived(
    (markets.value ?? []).toSorted(
      (one, other) => (one.market.illustrative?.length ?? 0) - (other.market.illustrative?.length ?? 0),
    ),
  );
  const currencies = $derived(
    [...new Set([...known.map(({ market }) => market.currency), ...Intl.supportedValuesOf('currency')])].map(
      (code) => ({ value: code, label: `${code} – ${names.of(code) ?? code}` }),
    ),
  );

  const creation = new Latest<undefined>();
  let name = $state('');
  let currency = $derived(known[0]?.market.currency ?? 'USD');
  const suitable = $derived(known.filter(({ market }) => market.currency === currency));
  let marketId = $derived(suitable[0]?.id ?? null);

  function create(): void {
    if (creation.pending) return;
    void creation.run(async () => {
      navigate('portfolios', await createPortfolio({ name, currency, marketId }));
      onclose();
    });
  }
</script>

<Dialog title="New portfolio" {onclose} onsubmit={create}>
  <TextField label="Name" required maxlength={200} error={creation.error?.message} bind:value={name} />
  <SelectField label="Currency" note="All its loans are in one currency." options={currencies} bind:value={currency} />
  <SelectField
    label="Market"
    note={suitable.length === 0 ? `There is no ${currency} market yet. Add one under Markets.` : undefined}
    options={[
      ...suitable.map(({ id, name, market }) => ({
        value: id,
        label: `${name} · ${format.date(market.valuationDate)}`,
      })),
      { value: null, label: 'Choose later' },
    ]}
    bind:value={marketId}
  />
  {#snippet footer()}
    <Button onclick={onclose}>Cancel</Button>
    <Button type="submit" variant="primary">Create</Button>
  {/snippet}
</Dialog>
