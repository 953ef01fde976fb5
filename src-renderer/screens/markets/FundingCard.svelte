<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import type { Bank } from '../../../src-engine/market/bank.ts';
  import type { CurvePoint } from '../../../src-engine/market/curve.ts';
  import { withPoint } from '../../../src-engine/market/edits.ts';
  import type { Market } from '../../../src-engine/market/market.ts';
  import Button from '../../ui/Button.svelte';
  import Card from '../../ui/Card.svelte';
  import Table from '../../ui/Table.svelte';
  import type { Column } from '../../ui/types.ts';
  import TermPointCell from './TermPointCell.svelte';
  import TermPointDialog from './TermPointDialog.svelte';

  interface Props {
    market: Market;
    bank: Bank;
    edit: (said: string, change: (now: Bank) => Bank) => Promise<void>;
  }

  const { market, bank, edit }: Props = $props();
  let adding = $state(false);

  const SPREAD: Column<CurvePoint> = { label: 'Spread', numeric: true };
  const columns = $derived<Column<CurvePoint>[]>([
    { label: 'Remaining term', text: ([tenor]: CurvePoint) => tenor },
    SPREAD,
    ...(bank.fundingSpread.length > 1 ? [{ label: 'Remove', numeric: true }] : []),
  ]);

  function set(tenor: string, spread: number | undefined): Promise<void> {
    const said = `The ${tenor} funding spread was ${spread === undefined ? 'removed' : 'saved'}.`;
    return edit(said, (now) => ({ ...now, fundingSpread: withPoint(market, now.fundingSpread, tenor, spread) }));
  }
</script>

<Card
  title="Funding spread"
  subtitle="What the bank pays above the risk-free curve. It is read at a loan’s remaining term: on a line between these, and level beyond them."
  flush
>
  {#snippet actions()}<Button small icon={Plus} onclick={() => (adding = true)}>Add a term</Button>{/snippet}
  <Table label="Funding spread" {columns} rows={bank.fundingSpread} maxHeight={420}>
    {#snippet cell([tenor, value]: CurvePoint, column: Column<CurvePoint>)}
      <TermPointCell
        name={tenor}
        figure="funding spread"
        value={column === SPREAD ? value : undefined}
        onset={(spread: number | undefined) => set(tenor, spread)}
      />
    {/snippet}
  </Table>
</Card>

{#if adding}
  <TermPointDialog title="Add a term" label="Funding spread" onadd={set} onclose={() => (adding = false)} />
{/if}
