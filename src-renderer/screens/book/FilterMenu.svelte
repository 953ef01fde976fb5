<script lang="ts">
  import Funnel from '@lucide/svelte/icons/funnel';
  import type { Dimensions } from '../../../src-main/shared/book/groups.ts';
  import Button from '../../ui/Button.svelte';
  import Checkbox from '../../ui/Checkbox.svelte';
  import Popover from '../../ui/Popover.svelte';
  import type { Line } from './lines.ts';
  import { type Filter, filterChoices, filterLabel, sameFilter } from './query.ts';

  interface Props {
    lines: readonly Line[];
    dimensions: Dimensions;
    filters: readonly Filter[];
  }

  let { lines, dimensions, filters = $bindable() }: Props = $props();
  const id = $props.id();
  let open = $state(false);

  function set(filter: Filter, on: boolean): void {
    filters = on ? [...filters, filter] : filters.filter((other) => !sameFilter(other, filter));
  }
</script>

<Popover {id} role="group" aria-label="Filters" bind:open>
  {#snippet trigger()}
    <Button icon={Funnel} popovertarget={id} aria-expanded={open}>
      Filter{filters.length > 0 ? ` · ${filters.length}` : ''}
    </Button>
  {/snippet}
  {#if open}
    <div class="choices">
      {#each filterChoices(lines, dimensions) as choice (choice.heading)}
        <fieldset>
          <legend class="muted small">{choice.heading}</legend>
          {#each choice.filters as filter (filter.name)}
            <Checkbox
              label={filterLabel(filter)}
              checked={filters.some((other) => sameFilter(other, filter))}
              onchange={(on: boolean) => set(filter, on)}
            />
          {/each}
        </fieldset>
      {/each}
    </div>
  {/if}
</Popover>

<style>
  .choices {
    display: flex;
    flex-wrap: wrap;
    gap: var(--space-3) var(--space-5);
    max-width: min(760px, 90vw);
    padding: var(--space-2) var(--space-3);
  }

  fieldset {
    max-width: 220px;
    max-height: 260px;
    overflow-y: auto;
  }
</style>
