<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { MARGIN_FIELD } from '../../lib/rate-field.ts';
  import Button from '../../ui/Button.svelte';
  import { attempt } from '../../ui/toasts.svelte.ts';
  import SavedNumber from './SavedNumber.svelte';

  /** In a table of spreads by term: the field of one, or without a `value` the button that removes it. */
  interface Props {
    /** Of the row. */
    name: string;
    figure: string;
    value: number | undefined;
    onset: (value: number | undefined) => Promise<void>;
  }

  const { name, figure, value, onset }: Props = $props();
</script>

{#key name}
  {#if value === undefined}
    <Button small variant="ghost" icon={X} label="Remove {name}" onclick={() => attempt(() => onset(undefined))} />
  {:else}
    <SavedNumber {...MARGIN_FIELD} label="{name}: {figure}" hideLabel digits={1} {value} onsave={onset} />
  {/if}
{/key}
