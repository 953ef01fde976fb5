<script lang="ts">
  import { navigate } from '../../lib/router.svelte.ts';
  import { choose } from '../../state/preferences.ts';
  import Button from '../../ui/Button.svelte';
  import Notice from '../../ui/Notice.svelte';
  import { attempt } from '../../ui/toasts.svelte.ts';
  import { areFirstStepsOffered } from './progress.ts';

  const decline = (): unknown => attempt(() => choose({ offersFirstSteps: false }, 'hiding the first steps'));
</script>

{#if areFirstStepsOffered()}
  <Notice title="These loans and rates are made up.">
    Three steps lead to your own: curve, rate sheet, tape.
    {#snippet actions()}
      <Button small variant="primary" onclick={() => navigate('first-steps')}>Use your own figures</Button>
      <Button small variant="ghost" onclick={decline}>Hide</Button>
    {/snippet}
  </Notice>
{/if}
