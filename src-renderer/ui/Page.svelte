<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import CircleHelp from '@lucide/svelte/icons/circle-question-mark';
  import type { Snippet } from 'svelte';
  import { topicAt } from '../lib/help.ts';
  import { href, route } from '../lib/router.svelte.ts';

  /** A screen: a header that stays, over a body that scrolls. */
  interface Props {
    title: string;
    subtitle?: string;
    back?: { href: string; label: string };
    /** Badges beside the title. */
    marks?: Snippet;
    /** A line under the title, for more than a `subtitle` can hold. */
    details?: Snippet;
    actions?: Snippet;
    /** Whether it links to what the manual says of it. */
    withHelp?: boolean;
    children: Snippet;
  }

  const { title, subtitle, back, marks, details, actions, withHelp = true, children }: Props = $props();
</script>

<svelte:head><title>{title} – Loanwright</title></svelte:head>

<header>
  <div class="titles">
    {#if back}<a class="small" href={back.href}>
        <ChevronLeft size={14} /><span class="truncate">{back.label}</span>
      </a>{/if}
    <div class="title">
      <h1 class="truncate">{title}</h1>
      {@render marks?.()}
    </div>
    {#if subtitle}<p class="muted small truncate">{subtitle}</p>{/if}
    {#if details}<div class="title details muted small">{@render details()}</div>{/if}
  </div>
  <div class="row">
    {@render actions?.()}
    {#if withHelp}
      <a class="help" href={href('manual', ...topicAt(route.parts))} title="Help with this screen (F1)">
        <CircleHelp size={17} strokeWidth={1.75} /><span class="visually-hidden">Help with this screen</span>
      </a>
    {/if}
  </div>
</header>
<!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must be able to scroll it) -->
<div class="body stack" tabindex="0" role="group" aria-label="Page">{@render children()}</div>

<style>
  header {
    display: flex;
    flex: none;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-1);
    min-height: 62px;
    padding: 7px 20px;
    border-bottom: 1px solid var(--border);
    background: var(--surface);
  }

  header > .row {
    flex: none;
    gap: clamp(5px, 0.9vw - 5px, 8px);
  }

  .titles {
    min-width: 0;
  }

  .title {
    display: flex;
    align-items: center;
    gap: var(--space-2);
  }

  .details {
    flex-wrap: wrap;
    row-gap: 0;
  }

  .titles > a {
    display: flex;
    align-items: center;
    width: fit-content;
    max-width: calc(100% + 4px);
    margin-left: -4px;
    text-decoration: none;
  }

  .help {
    display: flex;
    margin: 0 -8px 0 -2px;
    padding: var(--space-1);
    border-radius: 50%;
    color: var(--text-muted);

    &:hover {
      color: var(--accent);
    }
  }

  .body {
    position: relative;
    flex: 1;
    min-height: 0;
    padding: var(--space-4) 20px;
    overflow: auto;
    outline-offset: -2px;
  }

  .body > :global(*) {
    flex-shrink: 0;
  }
</style>
