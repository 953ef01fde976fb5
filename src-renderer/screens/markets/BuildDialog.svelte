<script lang="ts">
  import { onDestroy, type Snippet, tick } from 'svelte';
  import { WINDOW_PRESET } from '../../../src-engine/loans/behaviour/presets.ts';
  import type { FileRole, Reading } from '../../../src-main/importers/market/options.ts';
  import type { BuiltMarket } from '../../../src-main/importers/market/step.ts';
  import type { StoredMarket } from '../../../src-main/store/markets.ts';
  import { api, job } from '../../lib/api.ts';
  import { fieldOf } from '../../lib/errors.ts';
  import { Latest } from '../../lib/latest.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Disclosure from '../../ui/Disclosure.svelte';
  import Notice from '../../ui/Notice.svelte';
  import Progress from '../../ui/Progress.svelte';
  import { FILES } from './files.ts';
  import QuestionField from './QuestionField.svelte';
  import { QUESTIONS } from './questions.ts';
  import SourceField from './SourceField.svelte';

  /** Takes files, and any answers that their readers ask for, until they make a market. */
  interface Props {
    title: string;
    description?: string;
    action: string;
    /** The first must be given, and the others may be. */
    roles: readonly [FileRole, ...FileRole[]];
    /** The market that the files go into. */
    base: StoredMarket | undefined;
    /** The date of a curve that shows none. Without it, today. */
    date?: string;
    onbuilt: (built: BuiltMarket) => Promise<void>;
    onclose: () => void;
    /** Further fields. */
    children?: Snippet;
  }

  const { title, description, action, roles, base, date, onbuilt, onclose, children }: Props = $props();
  const building = new Latest<undefined>();
  const files = $state<Partial<Record<FileRole, File[]>>>({});
  const reading = $state<Partial<Record<keyof Reading, unknown>>>({ behaviour: WINDOW_PRESET });
  let showAdvanced = $state(false);
  let fields = $state<HTMLElement>();
  onDestroy(building.cancel);

  const inUse = $derived(roles.filter((role, at) => at === 0 || files[role]?.length).map((role) => FILES[role]));
  const asked = $derived(inUse.flatMap((words) => words.asked));
  const advanced = $derived([...new Set(inUse.flatMap((words) => words.advanced))]);
  const blamed = $derived([...asked, ...advanced].find((key) => key === fieldOf(building.error)));

  async function build(): Promise<void> {
    if (building.pending) return;
    building.clear();
    await building.run(async (watch) => {
      const form = { ...files, baseId: base && String(base.id), usualDate: date, reading: JSON.stringify(reading) };
      const built = await job(api.markets.build.$post({ form }), watch);
      if (watch.signal.aborted) return;
      await onbuilt(built);
      onclose();
    });
    if (building.error === undefined) return;
    if (blamed && advanced.includes(blamed)) showAdvanced = true;
    await tick();
    fields?.querySelector<HTMLElement>('[aria-invalid=true]')?.focus();
  }
</script>

{#snippet question(key: keyof Reading)}
  <QuestionField
    question={FILES[roles[0]].questions?.[key] ?? QUESTIONS[key]}
    ratings={Object.keys(base?.market.credit ?? {})}
    error={key === blamed ? 'Answer this, and try again.' : undefined}
    bind:answer={reading[key]}
  />
{/snippet}

<Dialog {title} {description} size={roles.length > 1 ? 'large' : 'medium'} {onclose} onsubmit={build}>
  <div class="columns" style:--column="300px">
    {#each roles as role (role)}
      <SourceField words={FILES[role]} onchange={(chosen: File[]) => (files[role] = chosen)} />
    {/each}
  </div>
  {#if building.error}<Notice tone="danger">{building.error.message}</Notice>{/if}
  <div class="stack" style:--column="180px" bind:this={fields}>
    {#if children || asked.length > 0}
      <div class="fields">
        {@render children?.()}
        {#each asked as key (key)}{@render question(key)}{/each}
      </div>
    {/if}
    {#if advanced.length > 0}
      <Disclosure label="Advanced" note="How to read and fit the figures" bind:open={showAdvanced}>
        <div class="fields">
          {#each advanced as key (key)}{@render question(key)}{/each}
        </div>
      </Disclosure>
    {/if}
  </div>
  {#snippet footer()}
    {#if building.pending}
      <div class="progress">
        <Progress label="Reading the files" progress={building.progress} oncancel={building.cancel} />
      </div>
    {:else}
      <Button onclick={onclose}>Cancel</Button>
      <Button type="submit" variant="primary" disabled={!files[roles[0]]?.length}>{action}</Button>
    {/if}
  {/snippet}
</Dialog>

<style>
  .progress {
    flex: 1;
    align-content: center;
    min-height: var(--control-height);
  }
</style>
