<script lang="ts">
  import { Latest } from '../../lib/latest.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Notice from '../../ui/Notice.svelte';
  import ExpiryField from './ExpiryField.svelte';

  interface Props {
    initial: string | undefined;
    onsubmit: (expires: string) => unknown;
    onclose: () => void;
  }

  const { initial, onsubmit, onclose }: Props = $props();
  const saving = new Latest<undefined>();
  let expires = $derived(initial);

  function submit(): void {
    void saving.run(async () => {
      if (expires !== undefined) await onsubmit(expires);
      onclose();
    });
  }
</script>

<Dialog title="Expiry of the offer" {onclose} onsubmit={submit}>
  <ExpiryField bind:value={expires} />
  {#if saving.error}<Notice tone="danger">{saving.error.message}</Notice>{/if}
  {#snippet footer()}
    <Button onclick={onclose}>Cancel</Button>
    <Button type="submit" variant="primary" disabled={saving.pending}>Set the date</Button>
  {/snippet}
</Dialog>
