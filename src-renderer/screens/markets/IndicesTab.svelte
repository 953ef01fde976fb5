<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import { todaysFixing, withFixing, withIndex, withNewIndex } from '../../../src-engine/market/edits.ts';
  import {
    usableIndices,
    indicesOf,
    LONGEST_INDEX_MONTHS,
    type NamedIndex,
  } from '../../../src-engine/market/indices.ts';
  import { indexSource, indexTenor } from '../../../src-main/shared/labels/rates.ts';
  import { format } from '../../lib/format.ts';
  import { RATE_FIELD } from '../../lib/rate-field.ts';
  import Badge from '../../ui/Badge.svelte';
  import Button from '../../ui/Button.svelte';
  import Card from '../../ui/Card.svelte';
  import Checkbox from '../../ui/Checkbox.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import NameDialog from '../../ui/NameDialog.svelte';
  import NumberField from '../../ui/NumberField.svelte';
  import Table from '../../ui/Table.svelte';
  import { attempt } from '../../ui/toasts.svelte.ts';
  import type { Column } from '../../ui/types.ts';
  import type { TabProps } from './actions.ts';
  import SavedNumber from './SavedNumber.svelte';

  const { market, save }: TabProps = $props();
  let showsAll = $state(false);
  let adding = $state(false);
  const added = $state<{ tenorMonths?: number; fixing?: number }>({});

  const family = ({ key }: NamedIndex): string => key.replace(/\d+[MY]$/, '');
  /** In one order whoever defines them, so that a row stays in its place when it becomes the market's own. */
  const rows = $derived(
    (showsAll ? indicesOf(market) : usableIndices(market, market.currency)).sort(
      (a, b) => family(a).localeCompare(family(b), 'en') || (a.tenorMonths ?? 0) - (b.tenorMonths ?? 0),
    ),
  );

  const FIXING: Column<NamedIndex> = {
    label: 'Today’s fixing',
    help: 'Type the published figure, and the basis is set to match it.',
    numeric: true,
  };
  const BASIS: Column<NamedIndex> = {
    label: 'Basis',
    help: 'How far the index lies above the risk-free rate for its tenor, today and on every later fixing.',
    numeric: true,
  };
  const SOURCE: Column<NamedIndex> = { label: 'Source' };
  const columns: Column<NamedIndex>[] = [
    { label: 'Index', text: ({ key }) => key },
    {
      label: 'Tenor',
      help: 'An overnight rate is taken as the term rate of a loan’s payment period.',
      text: indexTenor,
    },
    FIXING,
    BASIS,
    SOURCE,
    { label: 'Remove', numeric: true },
  ];

  function setFixing(index: NamedIndex, fixing: number): Promise<void> {
    return save(`${index.key} fixes at ${format.share(fixing)}.`, (now) => withFixing(now, index, fixing));
  }

  function setBasis(index: NamedIndex, basis: number): Promise<void> {
    return save(`${index.key} has a basis of ${format.basisPoints(basis, 1)}.`, (now) =>
      withIndex(now, index.key, { ...index, basis }),
    );
  }

  function add(key: string): Promise<void> {
    const [index, { fixing }] = [{ key, tenorMonths: added.tenorMonths, basis: 0 }, added];
    return save(`Index ${key} added.`, (now) => {
      const plain = withNewIndex(now, index);
      return fixing === undefined ? plain : withFixing(plain, index, fixing);
    });
  }
</script>

<Card
  title="Indices"
  subtitle="What floating loans reset to. Each is the curve’s rate for its tenor, plus a basis that stays as it is today."
  flush
>
  {#snippet actions()}
    <Checkbox label="Other currencies" bind:checked={showsAll} />
    <Button small icon={Plus} onclick={() => (adding = true)}>Add an index</Button>
  {/snippet}
  {#if rows.length === 0}
    <EmptyState title="No index in {market.currency}" text="Add the ones that your floating loans follow." />
  {:else}
    <Table label="Indices" {columns} {rows}>
      {#snippet cell(index: NamedIndex, column: Column<NamedIndex>)}
        {@const isOwn = index.builtInCurrency === undefined}
        {#if column === FIXING}
          <SavedNumber
            {...RATE_FIELD}
            label="{index.key}: today’s fixing"
            hideLabel
            digits={3}
            value={todaysFixing(market, index)}
            onsave={(fixing: number) => setFixing(index, fixing)}
          />
        {:else if column === BASIS}
          <SavedNumber
            {...RATE_FIELD}
            label="{index.key}: basis"
            hideLabel
            unit="bp"
            exponent={-4}
            digits={1}
            value={index.basis}
            onsave={(basis: number) => setBasis(index, basis)}
          />
        {:else if column === SOURCE}
          {#if isOwn}{indexSource(index)}{:else}
            <Badge help="A built-in figure. Type today’s fixing to make it this market’s own.">
              {indexSource(index)}
            </Badge>
          {/if}
        {:else if isOwn}
          <Button
            small
            variant="ghost"
            icon={X}
            label="Remove {index.key}"
            onclick={() =>
              attempt(() => save(`Index ${index.key} removed.`, (now) => withIndex(now, index.key, undefined)))}
          />
        {/if}
      {/snippet}
    </Table>
  {/if}
</Card>

{#if adding}
  <NameDialog
    title="Add an index"
    label="Name"
    placeholder="As your loans have it, such as Cost of funds"
    action="Add"
    onsubmit={add}
    onclose={() => (adding = false)}
  >
    <div class="fields">
      <NumberField
        label="Tenor"
        unit="months"
        placeholder="Overnight"
        integer
        min={1}
        max={LONGEST_INDEX_MONTHS}
        bind:value={added.tenorMonths}
      />
      <NumberField {...RATE_FIELD} label="Today’s fixing" placeholder="The curve’s" bind:value={added.fixing} />
    </div>
  </NameDialog>
{/if}
