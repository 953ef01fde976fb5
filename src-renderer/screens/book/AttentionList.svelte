<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import Badge from '../../ui/Badge.svelte';
  import Card from '../../ui/Card.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import { concerns, type Line } from './lines.ts';
  import LoanList from './LoanList.svelte';
  import { sortLines } from './query.ts';

  interface Props {
    /** The loans that need attention. */
    lines: readonly Line[];
    onopen: (line: Line) => void;
    onshowall: () => void;
  }

  const { lines, ...handlers }: Props = $props();
</script>

{#if lines.length === 0}
  <Card>
    <EmptyState
      icon={CircleCheck}
      title="Nothing needs attention"
      text="A loan that cannot be valued, or whose terms need checking, is listed here with the reason."
    />
  </Card>
{:else}
  <LoanList
    title="Loans that need attention"
    subtitle="A loan that was not valued is in none of the totals. To fix many at once, select them in the table."
    lines={sortLines(lines, ({ rejection }) => (rejection === undefined ? 1 : 0), false)}
    columns={[{ label: 'State' }, { label: 'Reason', text: (line: Line) => concerns(line).join(' ') }]}
    {...handlers}
  >
    {#snippet detail({ changed, rejection }: Line)}
      {#if changed}
        <Badge>Edited since</Badge>
      {:else if rejection === undefined}
        <Badge tone="warning">Valued</Badge>
      {:else}
        <Badge tone="danger">Not valued</Badge>
      {/if}
    {/snippet}
  </LoanList>
{/if}
