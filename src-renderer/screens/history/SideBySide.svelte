<script lang="ts">
  import type { Comparison } from '../../../src-main/services/compare-runs.ts';
  import { type FigurePair, figurePairs } from '../../../src-main/shared/book/run-figures.ts';
  import type { Run } from '../../../src-main/store/runs.ts';
  import { format } from '../../lib/format.ts';
  import Card from '../../ui/Card.svelte';
  import Explained from '../../ui/Explained.svelte';
  import Table from '../../ui/Table.svelte';
  import type { Column } from '../../ui/types.ts';

  const { comparison }: { comparison: Comparison } = $props();
  const { before, after, differing } = $derived(comparison);

  const INPUTS: Readonly<Record<Comparison['differing'][number], string>> = {
    market: 'market',
    behaviour: 'default behaviour',
    settings: 'simulation settings',
    shockSizes: 'shock sizes',
    version: 'version of Loanwright',
  };

  const level = (value: number | undefined, { kind }: FigurePair): string =>
    value === undefined ? format.number(value) : format.cell(value, kind);
  const difference = ({ change, kind }: FigurePair): string =>
    kind === 'share'
      ? format.signedPercent(change, 1)
      : format.signed(change, ['money', 'integer'].includes(kind) ? 0 : 2);
  const columns: Column<FigurePair>[] = $derived([
    { label: `Amounts in ${after.market.currency}` },
    { label: `Run ${before.id}`, numeric: true, text: (row: FigurePair) => level(row.before, row) },
    { label: `Run ${after.id}`, numeric: true, text: (row: FigurePair) => level(row.after, row) },
    { label: 'Change', numeric: true, text: difference },
  ]);
  const origin = ({ portfolioName, marketName }: Run): string => `${portfolioName} on ${marketName}`;
  const inputs = $derived(
    differing.length === 0
      ? 'Both runs had the same market and assumptions.'
      : `The runs differ in their ${format.list(differing.map((input) => INPUTS[input]))}.`,
  );
</script>

<Card title="Side by side" subtitle="{[...new Set([before, after].map(origin))].join(', then ')}. {inputs}" flush>
  <Table label="The two runs side by side" {columns} rows={figurePairs(before.totals, after.totals)}>
    {#snippet cell({ label, help }: FigurePair)}
      {#if help}<Explained {help}>{label}</Explained>{:else}{label}{/if}
    {/snippet}
  </Table>
</Card>
