<script lang="ts">
  import CircleAlert from '@lucide/svelte/icons/circle-alert';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import Info from '@lucide/svelte/icons/info';
  import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
  import type { Snippet } from 'svelte';
  import type { Tone } from './types.ts';

  interface Props {
    tone?: Tone;
    title?: string;
    actions?: Snippet;
    children: Snippet;
  }

  const ICONS = { neutral: Info, info: Info, good: CircleCheck, warning: TriangleAlert, danger: CircleAlert };

  const { tone = 'info', title, actions, children }: Props = $props();
  const Glyph = $derived(ICONS[tone]);
</script>

<div class="notice" data-tone={tone} role={tone === 'danger' ? 'alert' : 'status'}>
  <span><Glyph size={15} /></span>
  <div class="words">
    {#if title}<strong>{title}</strong>{/if}
    {@render children()}
  </div>
  {#if actions}<div class="row">{@render actions()}</div>{/if}
</div>

<style>
  .notice {
    display: flex;
    flex-wrap: wrap;
    align-items: flex-start;
    gap: var(--space-2);
    padding: 7px var(--space-3);
    border: 1px solid color-mix(in srgb, var(--ink) 20%, transparent);
    border-radius: var(--radius);
    background: var(--wash);
  }

  span {
    display: flex;
    padding-top: 2px;
    color: var(--ink);
  }

  .words {
    /* Where the buttons would leave the words less than this, they go below them. */
    flex: 1 1 min(260px, 100% - 30px);
    overflow-wrap: anywhere;
  }

  .row {
    margin-block: -3px;
  }
</style>
