<script lang="ts">
  import { messageOf } from '../lib/errors.ts';
  import { route } from '../lib/router.svelte.ts';
  import RecoveryGate from '../screens/data/RecoveryGate.svelte';
  import Button from '../ui/Button.svelte';
  import EmptyState from '../ui/EmptyState.svelte';
  import Toasts from '../ui/Toasts.svelte';
  import Commands from './Commands.svelte';
  import { screenAt } from './screens.ts';
  import Sidebar from './Sidebar.svelte';

  const screen = $derived(screenAt(route.parts[0]));

  /** A file that misses its drop area would otherwise replace the page. */
  function ignoreStrayDrop(event: DragEvent): void {
    if (!(event.target instanceof HTMLInputElement)) event.preventDefault();
  }
</script>

<svelte:window ondragover={ignoreStrayDrop} ondrop={ignoreStrayDrop} />

<RecoveryGate>
  <div>
    <Sidebar current={screen} />
    <main>
      {#key screen}
        <svelte:boundary onerror={(error) => reportError(error)}>
          <screen.component />
          {#snippet failed(error, reset)}
            <EmptyState title="This screen could not be shown" text="Your data is unchanged. {messageOf(error)}">
              <Button onclick={reset}>Try again</Button>
            </EmptyState>
          {/snippet}
        </svelte:boundary>
      {/key}
    </main>
  </div>
  <Commands />
</RecoveryGate>
<Toasts />

<style>
  :global(:root) {
    --sidebar-width: clamp(176px, 14vw, 220px);
  }

  div {
    display: grid;
    grid-template-columns: var(--sidebar-width) minmax(0, 1fr);
    height: 100vh;
  }

  main {
    display: flex;
    flex-direction: column;
    min-height: 0;
    margin-bottom: var(--messages-height, 0);
  }
</style>
