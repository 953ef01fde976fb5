<script lang="ts">
  import { untrack } from 'svelte';
  import { withNote } from '../../../src-engine/market/parts.ts';
  import type { FirmCredit } from '../../../src-engine/models/firm/credit-curve.ts';
  import { SHORT_SPREAD_WARNING } from '../../../src-main/shared/labels/firm.ts';
  import type { StoredMarket } from '../../../src-main/store/markets.ts';
  import { abortable, api, json } from '../../lib/api.ts';
  import { format } from '../../lib/format.ts';
  import { Latest } from '../../lib/latest.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Notice from '../../ui/Notice.svelte';
  import NumberField from '../../ui/NumberField.svelte';
  import PercentField from '../../ui/PercentField.svelte';
  import TextField from '../../ui/TextField.svelte';
  import { saverOf } from '../markets/actions.ts';
  import FirmCreditView from './FirmCreditView.svelte';

  interface Props {
    stored: StoredMarket;
    borrower: string | undefined;
    rating: string | undefined;
    onkept: (name: string) => void;
    onclose: () => void;
  }

  const { stored, borrower, rating, onkept, onclose }: Props = $props();
  const { market } = $derived(stored);
  const like = untrack(() => market.credit[market.grades?.[rating ?? ''] ?? rating ?? '']);

  let name = $state(untrack(() => borrower ?? ''));
  let equity = $state<number>();
  let equityVolatility = $state<number>();
  let debt = $state<number>();
  let years = $state<number | undefined>(5);
  let recovery = $state<number | undefined>(like?.recovery ?? 0.4);
  let margin = $state<number | undefined>(like?.marginByTerm ? undefined : (like?.margin ?? 0));

  const credit = new Latest<FirmCredit>();
  const saving = new Latest<undefined>();
  const taken = $derived(
    [...Object.keys(market.credit), ...Object.keys(market.grades ?? {})].some(
      (key) => key.toUpperCase() === name.trim().toUpperCase(),
    ),
  );

  const ownRecovery = $derived(
    credit.value?.recovery === undefined
      ? undefined
      : `The model’s spread assumes ${format.percent(credit.value.recovery, 0)}`,
  );

  $effect(() => {
    if (equity === undefined || equityVolatility === undefined || debt === undefined || years === undefined) {
      credit.clear();
      return;
    }
    const asked = { market, equity, equityVolatility, debt, years };
    untrack(() => void credit.run(({ signal }) => json(api.firm.credit.$post({ json: asked }, abortable(signal)))));
  });

  function keep(): void {
    const [key, hazard] = [name.trim(), credit.value?.hazard];
    if (hazard === undefined || recovery === undefined || key === '' || taken) return;
    const curve = {
      hazard,
      recovery,
      margin: margin ?? like?.margin ?? 0,
      marginByTerm: margin === undefined ? like?.marginByTerm : undefined,
      volatility: like?.volatility ?? 0,
      meanReversion: like?.meanReversion ?? 0,
    };
    const note = `${key} is rated from its balance sheet, by Merton’s model.`;
    void saving.run(async () => {
      await saverOf(stored.id)(`Added the credit curve “${key}”.`, (latest) =>
        withNote({ ...latest, credit: { ...latest.credit, [key]: curve } }, 'credit', note),
      );
      onkept(key);
    });
  }
</script>

<Dialog
  title="Rate this borrower from its balance sheet"
  description="The shares’ value and volatility tell how far the firm is from default. The curve is kept in {stored.name}."
  size="large"
  {onclose}
  onsubmit={keep}
>
  <div class="stack">
    <div class="fields" style:--column="180px">
      <NumberField
        label="Equity"
        note="Market value of all shares"
        unit={market.currency}
        required
        min={1}
        max={1e15}
        bind:value={equity}
      />
      <PercentField
        label="Equity volatility"
        note="Of the share price, a year"
        required
        min={0.001}
        max={5}
        bind:value={equityVolatility}
      />
      <NumberField
        label="Debt"
        note="All that the firm owes"
        unit={market.currency}
        required
        min={1}
        max={1e15}
        bind:value={debt}
      />
      <NumberField
        label="Debt falls due in"
        note="On average"
        unit="years"
        required
        min={0.01}
        max={100}
        bind:value={years}
      />
      <TextField
        label="Name of the curve"
        required
        maxlength={200}
        error={taken ? 'The market already has this name. Choose another.' : undefined}
        bind:value={name}
      />
      <PercentField label="Recovery" note={ownRecovery} required min={0} max={1} bind:value={recovery} />
      <PercentField
        label="Margin"
        required={!like?.marginByTerm}
        placeholder={like?.marginByTerm && 'By term, as now'}
        min={-0.2}
        max={1}
        bind:value={margin}
      />
    </div>
    {#if credit.error ?? saving.error}
      <Notice tone="danger">{(credit.error ?? saving.error)?.message}</Notice>
    {:else if credit.value}
      <FirmCreditView credit={credit.value} currency={market.currency} />
    {/if}
    <Notice tone="warning">{SHORT_SPREAD_WARNING}</Notice>
  </div>
  {#snippet footer()}
    <Button onclick={onclose}>Cancel</Button>
    <Button type="submit" variant="primary" disabled={!credit.value || credit.pending || !!credit.error || taken}>
      Keep and use
    </Button>
  {/snippet}
</Dialog>
