<script lang="ts">
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import NumberField from '../../ui/NumberField.svelte';
  import { anchorLoans } from './anchoring.ts';

  const { portfolioId, onclose }: { portfolioId: number; onclose: () => void } = $props();
  let price = $state<number>();

  function anchor(): void {
    void anchorLoans(portfolioId, { price });
    onclose();
  }
</script>

<Dialog
  title="Anchor to prices"
  description="Each loan gets the extra margin at which it is worth its given price today. It keeps that margin, so its value follows the market from here on."
  {onclose}
  onsubmit={anchor}
>
  <NumberField
    label="Price of loans without a given one"
    note="100 takes them as fairly priced today. Left empty, they stay as they are."
    unit="per 100"
    min={1}
    max={300}
    bind:value={price}
  />
  {#snippet footer()}
    <Button onclick={onclose}>Cancel</Button>
    <Button type="submit" variant="primary">Anchor</Button>
  {/snippet}
</Dialog>
