<script lang="ts">
  import { api } from '../../lib/api.ts';
  import { format } from '../../lib/format.ts';
  import { Latest } from '../../lib/latest.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Notice from '../../ui/Notice.svelte';
  import Toasts from '../../ui/Toasts.svelte';
  import Backups from './Backups.svelte';
  import Confirm from './Confirm.svelte';
  import { type DataStatus, reopen, restore } from './data.ts';

  interface Props {
    status: DataStatus;
    onchange: () => unknown;
  }

  const { status, onchange }: Props = $props();
  const latest = $derived(status.backups[0]);
  const restoring = new Latest<unknown>();
  let startingAfresh = $state(false);

  async function startAfresh(): Promise<void> {
    await api.data.afresh.$post();
    reopen();
  }
</script>

<main>
  <div class="stack">
    <h1>Your data cannot be opened</h1>
    <Notice tone="danger">{status.damage} It has been left as it was.</Notice>
    {#if latest}
      <p>
        Your latest backup is from {format.moment(latest.madeAt)}. Restoring it brings back all that you had then, and
        keeps the damaged file under another name.
      </p>
    {/if}
    <div class="row">
      {#if latest}
        <Button variant="primary" disabled={restoring.pending} onclick={() => restoring.run(() => restore(latest))}>
          Restore the latest backup
        </Button>
      {/if}
      <Button onclick={() => (startingAfresh = true)}>Start over…</Button>
    </div>
    {#if restoring.error}<Notice tone="danger">{restoring.error.message} Try an earlier one.</Notice>{/if}
    <Backups {status} {onchange} />
  </div>
</main>
<Toasts />

{#if startingAfresh}
  <Confirm title="Start over?" verb="Start over" action={startAfresh} onclose={() => (startingAfresh = false)}>
    Loanwright opens with only its sample. The damaged file is kept under another name. New automatic backups will in
    time replace the old ones, so save a copy of any that you may want.
  </Confirm>
{/if}

<style>
  main {
    height: 100vh;
    padding: 56px var(--space-5);
    overflow: auto;
    overflow-wrap: anywhere;
  }

  .stack {
    max-width: 860px;
    margin-inline: auto;
    gap: var(--space-4);
  }
</style>
