<script lang="ts">
  import type { Latest } from '../lib/latest.svelte.ts';
  import Button from './Button.svelte';
  import Card from './Card.svelte';
  import Notice from './Notice.svelte';
  import Progress from './Progress.svelte';

  /** Stands where the result of long work will be: its progress, or why there is none and how to start it again. */
  interface Props {
    job: Pick<Latest<unknown>, 'pending' | 'progress' | 'error' | 'cancel'>;
    label: string;
    /** The words on the button that starts it. */
    action: string;
    start: () => unknown;
  }

  const { job, label, action, start }: Props = $props();
</script>

{#if job.pending}
  <Card><Progress {label} progress={job.progress} oncancel={job.cancel} /></Card>
{:else}
  <Notice tone={job.error ? 'danger' : 'info'}>
    {job.error?.message ?? 'This was stopped before it ended.'}
    {#snippet actions()}<Button small onclick={start}>{action}</Button>{/snippet}
  </Notice>
{/if}
