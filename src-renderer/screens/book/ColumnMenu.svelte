<script lang="ts">
  import Columns from '@lucide/svelte/icons/columns-3';
  import { preferences } from '../../lib/preferences.svelte.ts';
  import { choose } from '../../state/preferences.ts';
  import Button from '../../ui/Button.svelte';
  import Checkbox from '../../ui/Checkbox.svelte';
  import Popover from '../../ui/Popover.svelte';
  import { attempt } from '../../ui/toasts.svelte.ts';
  import { OFFERED_COLUMNS } from './offered-columns.ts';

  /** `shown` has the keys of the columns in the table, from which a first choice starts. */
  const { shown }: { shown: readonly string[] } = $props();
  const id = $props.id();
  let open = $state(false);

  const GROUPS = [
    { heading: 'Terms', columns: OFFERED_COLUMNS.filter(({ ofRun }) => !ofRun) },
    { heading: 'Results', columns: OFFERED_COLUMNS.filter(({ ofRun }) => ofRun) },
  ];
  const WHAT = 'the choice of columns';

  function set(key: string, on: boolean): Promise<void> {
    return choose(({ loanColumns }) => {
      const others = (loanColumns ?? shown).filter((other) => other !== key);
      return { loanColumns: on ? [...others, key] : others };
    }, WHAT);
  }
</script>

<Popover {id} role="group" aria-label="Columns to show" bind:open>
  {#snippet trigger()}
    <Button icon={Columns} popovertarget={id} aria-expanded={open}>Columns</Button>
  {/snippet}
  {#if open}
    <div class="choices">
      {#each GROUPS as { heading, columns } (heading)}
        <fieldset>
          <legend class="muted small">{heading}</legend>
          <div>
            {#each columns as { key, label } (key)}
              <Checkbox
                {label}
                checked={shown.includes(key)}
                disabled={key === 'id'}
                onchange={(on: boolean) => attempt(() => set(key, on))}
              />
            {/each}
          </div>
        </fieldset>
      {/each}
    </div>
    <div class="foot row">
      <span class="muted small">Your choice applies to every portfolio.</span>
      <span class="push">
        <Button
          small
          disabled={preferences.value.loanColumns === null}
          onclick={() => attempt(() => choose({ loanColumns: null }, WHAT))}
        >
          Reset to default
        </Button>
      </span>
    </div>
  {/if}
</Popover>

<style>
  .choices {
    display: flex;
    gap: var(--space-5);
    padding: var(--space-2) var(--space-3);
  }

  fieldset > div {
    display: grid;
    grid-auto-flow: column;
    grid-template-rows: repeat(7, auto);
    column-gap: var(--space-4);
  }

  .foot {
    padding: var(--space-2) var(--space-3) var(--space-1);
    border-top: 1px solid var(--border);
  }
</style>
