<script lang="ts">
  import Search from '@lucide/svelte/icons/search';
  import { COMMANDS } from '../../src-main/shared/commands.ts';
  import { href } from '../lib/router.svelte.ts';
  import Keys from '../ui/Keys.svelte';
  import { runCommand } from './commands.svelte.ts';
  import logo from './logo.svg?no-inline';
  import PortfolioLinks from './PortfolioLinks.svelte';
  import { PORTFOLIOS, type Screen, SCREENS } from './screens.ts';
  import UndoControls from './UndoControls.svelte';

  const { current }: { current: Screen } = $props();
  const listed = $derived(SCREENS.filter((screen) => screen === current || (screen.isOffered?.() ?? true)));
  const firstAtFoot = SCREENS.find(({ isAtFoot }) => isAtFoot);
</script>

<nav aria-label="Screens">
  <p class="brand"><img src={logo} alt="" width="22" height="22" />Loanwright</p>
  <button type="button" onclick={() => runCommand('search')}>
    <Search size={16} strokeWidth={1.75} />Search
    <span class="push" aria-hidden="true"><Keys keys={COMMANDS.search.keys ?? ''} /></span>
  </button>
  {#each listed as screen (screen.path)}
    <a
      class:foot={screen === firstAtFoot}
      href={href(screen.path)}
      aria-current={screen === current ? 'page' : undefined}
    >
      <screen.icon size={16} strokeWidth={1.75} />{screen.label}
    </a>
    {#if screen === PORTFOLIOS}<PortfolioLinks />{/if}
  {/each}
  <UndoControls />
</nav>

<style>
  nav {
    display: flex;
    flex-direction: column;
    gap: 2px;
    min-height: 0;
    padding: 0 var(--space-2) var(--space-3);
    border-right: 1px solid var(--border);
    background: var(--sidebar);
  }

  .brand {
    display: flex;
    flex: none;
    align-items: center;
    gap: var(--space-2);
    height: 62px;
    padding-left: 7px;
    font-size: var(--text-lg);
    font-weight: 640;
    letter-spacing: -0.015em;
  }

  a,
  button {
    display: flex;
    flex: none;
    align-items: center;
    gap: 10px;
    height: 32px;
    padding: 0 10px;
    border-radius: var(--radius);
    color: var(--text-muted);
    font-weight: 520;
    text-decoration: none;
  }

  button {
    padding-right: var(--space-1);
    border: 0;
    background: none;
    cursor: pointer;
  }

  a:hover,
  button:hover {
    color: var(--text);
  }

  .foot {
    margin-top: auto;
  }

  a[aria-current] {
    background: var(--surface);
    box-shadow: 0 0 0 1px var(--border);
    color: var(--accent);
  }
</style>
