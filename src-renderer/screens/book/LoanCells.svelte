<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import Pencil from '@lucide/svelte/icons/pencil';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Assumption } from '../../../src-engine/loans/assumptions.ts';
  import { BASIS_WORDS } from '../../../src-main/shared/labels/assumptions.ts';
  import type { TableColumn } from './columns.ts';
  import { concerns, hasEnded, type Line } from './lines.ts';

  const { line, columns }: { line: Line; columns: readonly TableColumn[] } = $props();
  const concern = $derived(concerns(line).join(' '));
  const CHANGED = 'Changed since it was valued';

  function basisOf({ key }: TableColumn): Assumption['basis'] | undefined {
    const { defaults, assumed } = line.terms;
    return defaults?.some((field) => field === key) ? 'default' : assumed?.find(({ field }) => field === key)?.basis;
  }
</script>

{#each columns as column (column.key)}
  {@const text = column.text(line)}
  {#if column.key === 'id'}
    <div role="gridcell" class="name">
      <span class="truncate" title={text}>{text}</span>
      {#if line.changed}
        <span class="mark muted" role="img" aria-label={CHANGED} title={CHANGED}><Pencil size={12} /></span>
      {:else if hasEnded(line)}
        <span class="mark muted" role="img" aria-label={concern} title={concern}><CircleCheck size={13} /></span>
      {:else if concern}
        <span
          class="mark"
          data-tone={line.rejection ? 'danger' : 'warning'}
          role="img"
          aria-label={concern}
          title={concern}
        >
          <TriangleAlert size={13} />
        </span>
      {/if}
    </div>
  {:else}
    {@const basis = basisOf(column)}
    <div
      role="gridcell"
      class={[
        column.numeric ? 'numeric' : 'truncate',
        { unsure: basis !== undefined || (column.ofRun && line.changed) },
      ]}
      title={basis ? `${text}, ${BASIS_WORDS[basis]}` : column.numeric ? undefined : text}
    >
      {text}
    </div>
  {/if}
{/each}

<style>
  .name {
    display: flex;
    align-items: center;
    gap: var(--space-1);
    min-width: 0;
    color: var(--accent);
    font-weight: 520;
  }

  .mark {
    display: flex;
  }

  [data-tone] {
    color: var(--ink);
  }

  .unsure {
    color: var(--text-muted);
    font-style: italic;
  }
</style>
