<script lang="ts">
  import Keyboard from '@lucide/svelte/icons/keyboard';
  import Search from '@lucide/svelte/icons/search';
  import { href, route } from '../../lib/router.svelte.ts';
  import { runCommand } from '../../shell/commands.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Loaded from '../../ui/Loaded.svelte';
  import Page from '../../ui/Page.svelte';
  import Article from './Article.svelte';
  import { loadManual, manual } from './load-manual.ts';
  import type { ManualPage } from './render.ts';

  const [, name, heading] = $derived(route.parts);
  const shown = $derived(manual.value?.find((page) => page.name === name) ?? manual.value?.[0]);
  const back = { href: route.lastScreen || href('portfolios'), label: 'Back to where you were' };
  void loadManual();
</script>

<Page title={shown?.title ?? 'Manual'} {back} withHelp={false}>
  {#snippet actions()}
    <Button icon={Search} onclick={() => runCommand('search')}>Search the manual</Button>
    <Button icon={Keyboard} onclick={() => runCommand('shortcuts')}>Keyboard shortcuts</Button>
  {/snippet}
  <Loaded from={manual} retry={loadManual}>
    {#snippet children(pages: readonly ManualPage[])}
      <div>
        {#if shown}<Article page={shown} {heading} />{/if}
        <nav aria-label="Pages of the manual">
          {#each pages as page (page.name)}
            <a href={href('manual', page.name)} aria-current={page === shown ? 'page' : undefined}>{page.title}</a>
            {#each page === shown ? page.sections.filter(({ depth }) => depth === 2) : [] as section (section)}
              <a class="section small" href={href('manual', ...section.topic)}>{section.heading}</a>
            {/each}
          {/each}
        </nav>
      </div>
    {/snippet}
  </Loaded>
</Page>

<style>
  div {
    display: grid;
    grid-template-columns: minmax(0, 820px) 200px;
    align-items: start;
    gap: var(--space-4);
  }

  nav {
    position: sticky;
    top: 0;
    display: grid;
    max-height: calc(100vh - 96px);
    overflow: auto;
  }

  a {
    padding: 3px var(--space-2);
    border-radius: var(--radius);
    color: var(--text-muted);
    text-decoration: none;
    outline-offset: -2px;

    &:hover {
      color: var(--text);
    }

    &[aria-current] {
      color: var(--accent);
      font-weight: 600;
    }
  }

  .section {
    margin-left: var(--space-3);
    border-left: 1px solid var(--border-strong);
    border-radius: 0;
    line-height: 18px;
  }
</style>
