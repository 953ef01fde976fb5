<script lang="ts" generics="Value extends string">
  import type { Snippet } from 'svelte';
  import type { Value } from '../../src-main/shared/table.ts';
  import { moveFocus } from './move-focus.ts';
  import type { Option } from './types.ts';

  interface Props {
    /** Names the set for screen readers. */
    label: string;
    tabs: readonly (Option<Value> & { readonly count?: string })[];
    value: Value;
    onchange?: (value: Value) => void;
    /** Stands at the right end of the strip. */
    aside?: Snippet;
    /** The chosen tab's panel. */
    children: Snippet;
  }

  let { label, tabs, value = $bindable(), onchange, aside, children }: Props = $props();
  const id = $props.id();
  let list: HTMLElement;

  function choose(chosen: Value): void {
    value = chosen;
    onchange?.(chosen);
  }
</script>

<div class="strip">
  <div bind:this={list} role="tablist" aria-label={label}>
    {#each tabs as tab (tab.value)}
      <button
        type="button"
        role="tab"
        id="{id}-{tab.value}"
        aria-selected={tab.value === value}
        aria-controls={id}
        tabindex={tab.value === value ? 0 : -1}
        onclick={() => choose(tab.value)}
        onkeydown={(event) => moveFocus(event, list, 'horizontal')?.click()}
      >
        {tab.label}
        {#if tab.count !== undefined}<span class="count">{tab.count}</span>{/if}
      </button>
    {/each}
  </div>
  {@render aside?.()}
</div>
<div {id} class="stack" role="tabpanel" aria-labelledby="{id}-{value}">{@render children()}</div>

<style>
  .strip {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-3);
    box-shadow: inset 0 -1px var(--border);
  }

  [role='tablist'] {
    display: flex;
    flex-wrap: wrap;
    gap: 0 20px;
  }

  [role='tabpanel'] {
    flex: 1;
  }

  button {
    height: 32px;
    padding: 0;
    border: 0;
    background: none;
    color: var(--text-muted);
    font-weight: 520;
    white-space: nowrap;
    cursor: pointer;
  }

  button:hover {
    color: var(--text);
  }

  [aria-selected='true'] {
    box-shadow: inset 0 -2px var(--accent);
    color: var(--text);
  }

  .count {
    margin-left: 2px;
    padding: 1px 6px;
    border-radius: 9px;
    background: var(--border);
    color: var(--text);
    font-size: 11px;
  }
</style>
