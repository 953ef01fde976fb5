<script lang="ts">
  import { LARGEST_AMOUNT } from '../../../src-engine/loans/field-types.ts';
  import type { RiskWeight } from '../../../src-engine/loans/risk-weight.ts';
  import { type Bank, BANK_RANGES, type BankFigure } from '../../../src-engine/market/bank.ts';
  import { bankInForce, bankSource } from '../../../src-engine/market/bank-in-force.ts';
  import { BANK_LABELS, CAPITAL_CAVEAT } from '../../../src-main/shared/labels/returns.ts';
  import { markets } from '../../state/lists.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Card from '../../ui/Card.svelte';
  import Notice from '../../ui/Notice.svelte';
  import RiskWeightField from '../../ui/RiskWeightField.svelte';
  import { attempt } from '../../ui/toasts.svelte.ts';
  import type { TabProps } from './actions.ts';
  import FundingCard from './FundingCard.svelte';
  import SavedNumber from './SavedNumber.svelte';

  const { market, save }: TabProps = $props();
  const all = $derived(markets.value ?? []);
  const bank = $derived(bankInForce(market, all));
  const source = $derived(bankSource(all, market.currency) ?? bankSource(all));

  /** The first edit gives the market its own copy of what was in force. */
  function edit(said: string, change: (now: Bank) => Bank): Promise<void> {
    return save(said, (now) => ({ ...now, bank: change(bankInForce(now, markets.value ?? [])) }));
  }

  function set(figure: BankFigure, value: number | RiskWeight): Promise<void> {
    return edit(`The ${BANK_LABELS[figure].label.toLowerCase()} was saved.`, (now) => ({ ...now, [figure]: value }));
  }

  const confirm = (): Promise<void> =>
    edit('No longer marked as illustrative.', (now) => ({ ...now, illustrative: undefined }));
</script>

{#snippet share(figure: keyof typeof BANK_RANGES)}
  <SavedNumber
    {...BANK_LABELS[figure]}
    {...BANK_RANGES[figure]}
    unit="%"
    exponent={-2}
    digits={4}
    value={bank[figure]}
    onsave={(typed: number) => set(figure, typed)}
  />
{/snippet}

{#if bank.illustrative}
  <Notice tone="warning" title="Illustrative.">
    {#if source && source.market.currency !== market.currency && market.bank === undefined}
      Funding and the upfront cost in {market.currency} are made up. The rest is from “{source.name}”.
    {:else}
      These figures began as made-up ones.
    {/if}
    Type your bank’s over them, and then confirm.
    {#snippet actions()}
      <Button small variant="primary" onclick={() => attempt(confirm)}>These are now my bank’s figures</Button>
    {/snippet}
  </Notice>
{:else if bank === market.bank}
  <p class="muted">
    New {market.currency} markets take these assumptions from the latest one that has them. They change no value, only returns.
  </p>
{:else}
  <p class="muted">Carried over from “{source?.name}”. An edit here gives this market its own.</p>
{/if}

<div class="pair">
  <Card title="Capital and costs" subtitle={CAPITAL_CAVEAT}>
    <div class="fields">
      {@render share('hurdle')}
      {@render share('taxRate')}
      {@render share('runningCost')}
      <SavedNumber
        {...BANK_LABELS.upfrontCost}
        unit={market.currency}
        min={0}
        max={LARGEST_AMOUNT}
        digits={2}
        value={bank.upfrontCost}
        onsave={(typed: number) => set('upfrontCost', typed)}
      />
      {@render share('capitalRatio')}
      <RiskWeightField
        {...BANK_LABELS.riskWeight}
        required
        value={bank.riskWeight}
        onchange={(weight: RiskWeight | undefined) => weight !== undefined && attempt(() => set('riskWeight', weight))}
      />
    </div>
  </Card>
  <FundingCard {market} {bank} {edit} />
</div>

<style>
  .pair {
    display: grid;
    grid-template-columns: repeat(2, minmax(0, 1fr));
    align-items: start;
    gap: var(--space-3);
  }

  .fields {
    grid-template-columns: repeat(2, minmax(0, 1fr));
  }
</style>
