<script lang="ts">
  import Shuffle from '@lucide/svelte/icons/shuffle';
  import Upload from '@lucide/svelte/icons/upload';
  import { untrack } from 'svelte';
  import { withoutMigration } from '../../../src-engine/market/edits.ts';
  import type { MigrationReport } from '../../../src-main/analysis/migration-report.ts';
  import { api, json } from '../../lib/api.ts';
  import { format } from '../../lib/format.ts';
  import { Latest } from '../../lib/latest.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Card from '../../ui/Card.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import Loaded from '../../ui/Loaded.svelte';
  import Table from '../../ui/Table.svelte';
  import { attempt } from '../../ui/toasts.svelte.ts';
  import type { Column } from '../../ui/types.ts';
  import type { TabProps } from './actions.ts';
  import MigrationErrors from './MigrationErrors.svelte';
  import RatingsOverTime from './RatingsOverTime.svelte';
  import SourceLine from './SourceLine.svelte';

  const { market, save, onimport }: TabProps = $props();
  const report = new Latest<MigrationReport>();
  $effect(() => {
    const body = { market };
    if (market.migration) void untrack(() => report.run(() => json(api.markets.migration.$post({ json: body }))));
    else report.clear();
  });

  const { ratings, oneYear } = $derived(market.migration ?? { ratings: [], oneYear: [] });
  const columns = $derived<Column<number>[]>([
    { label: 'From \\ to', text: (from: number) => ratings[from] ?? '' },
    ...[...ratings, 'Default'].map((label, to) => ({
      label,
      numeric: true,
      text: (from: number) => format.percent(oneYear[from]?.[to]),
    })),
  ]);
</script>

{#if market.migration}
  <SourceLine {market} {save} part="migration">
    <Button onclick={() => attempt(() => save('Rating migration turned off.', withoutMigration))}>
      Turn migration off
    </Button>
    <Button icon={Upload} onclick={() => onimport('migration')}>Import a matrix</Button>
  </SourceLine>
  <Loaded from={report}>
    {#snippet children(shown: MigrationReport)}
      <div class="columns" style:--column="400px">
        <RatingsOverTime ratings={shown.ratings} />
        <MigrationErrors report={shown} />
      </div>
    {/snippet}
  </Loaded>
  <Card title="Chances within one year" subtitle="The matrix as it is used, after any repairs to its rows." flush>
    <Table label="Transition matrix" {columns} rows={[...ratings.keys()]} />
  </Card>
{:else}
  <EmptyState
    icon={Shuffle}
    title="Borrowers keep their rating"
    text="With a transition matrix they can be upgraded and downgraded. An upgraded borrower refinances and a downgraded one stays, which adds to the prepayment option cost. Valuing then takes several times as long."
  >
    <Button variant="primary" icon={Upload} onclick={() => onimport('migration')}>Import a matrix</Button>
  </EmptyState>
{/if}
