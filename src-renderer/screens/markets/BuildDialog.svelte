<script lang="ts">
  import { onDestroy, type Snippet, tick, untrack } from 'svelte';
  import type { Market } from '../../../src-engine/market/market.ts';
  import type { FileRole, Place, Reading } from '../../../src-main/importers/market/options.ts';
  import type { BuiltMarket } from '../../../src-main/importers/market/step.ts';
  import type { StoredMarket } from '../../../src-main/store/markets.ts';
  import { fieldOf } from '../../lib/errors.ts';
  import { Latest } from '../../lib/latest.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Disclosure from '../../ui/Disclosure.svelte';
  import Notice from '../../ui/Notice.svelte';
  import Progress from '../../ui/Progress.svelte';
  import { type Files, MarketDraft } from './build.svelte.ts';
  import CurvePreview from './CurvePreview.svelte';
  import { FILES } from './files.ts';
  import PlaceField from './PlaceField.svelte';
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
    /** Files that are already chosen. */
    given?: Files;
    /** To start from: those that an earlier curve was read with. */
    answers?: Market['curveReading'];
    /** The market that the files go into. */
    base: StoredMarket | undefined;
    /** The date of a curve that shows none. Without it, today. */
    date?: string;
    onbuilt: (built: BuiltMarket) => unknown;
    onclose: () => void;
    /** Further fields. */
    children?: Snippet;
  }

  const {
    title,
    description,
    action,
    roles,
    given = {},
    answers,
    base,
    date,
    onbuilt,
    onclose,
    children,
  }: Props = $props();

  /** Typing may pause this long before the curve is read again. */
  const PAUSE_MS = 250;

  const draft = new MarketDraft(untrack(() => answers));
  const building = new Latest<undefined>();
  const curve = new Latest<BuiltMarket>();
  let isPausing = $state(false);
  let showAdvanced = $state(false);
  let fields = $state<HTMLElement>();
  onDestroy(() => [building, curve].forEach(({ cancel }) => cancel()));

  const target = $derived({ baseId: base?.id, date });
  const inUse = $derived(roles.filter((role, at) => at === 0 || draft.files[role]?.length));
  const asked = $derived([...new Set(inUse.flatMap((role) => FILES[role].asked))]);
  const advanced = $derived([...new Set(inUse.flatMap((role) => FILES[role].advanced))]);
  const places = $derived(
    inUse.flatMap((role) =>
      (['sheet', 'column'] as const)
        .filter((key) => key === 'sheet' || FILES[role].hasColumns)
        .map((key) => ({ role, key, choices: draft.choices.get(`${role}.${key}`) })),
    ),
  );
  const error = $derived(curve.error ?? building.error);
  const blamed = $derived([...asked, ...advanced].find((key) => key === fieldOf(error)));
  const shown = $derived(curve.error ? undefined : curve.value);
  const isUnseen = $derived((isPausing || curve.pending) && !curve.value && !curve.error);
  const assumedCurrency = $derived(shown?.isCurrencyAssumed ? shown.market.currency : undefined);

  // The curve is read as soon as it is given, and again after each answer, so that it is seen before it is saved.
  $effect(() => {
    const form = draft.form({ curve: draft.files.curve }, target);
    isPausing = Boolean(draft.files.curve?.length);
    if (!draft.files.curve?.length) {
      curve.clear();
      return;
    }
    const timer = setTimeout(() => {
      isPausing = false;
      void curve.run((watch) => draft.build(form, watch));
    }, PAUSE_MS);
    return () => clearTimeout(timer);
  });

  $effect(() => {
    if (blamed && advanced.includes(blamed)) showAdvanced = true;
  });

  // A fault that was found before the last answer may no longer be one.
  $effect(() => {
    draft.form(draft.files, target);
    building.error = undefined;
  });

  async function build(): Promise<void> {
    if (building.pending) return;
    building.clear();
    await building.run(async (watch) => {
      const built = await draft.build(draft.form(draft.files, target), watch);
      if (watch.signal.aborted) return;
      await onbuilt(built);
      onclose();
    });
    if (building.error === undefined) return;
    await tick();
    fields?.querySelector<HTMLElement>('[aria-invalid=true]')?.focus();
  }
</script>

{#snippet place({ role, key, choices }: { role: FileRole; key: keyof Place; choices?: readonly string[] })}
  <PlaceField
    {key}
    of={FILES[role].label}
    {choices}
    value={draft.places[role]?.[key]}
    onchange={(name: string | undefined) => draft.setPlace(role, key, name)}
  />
{/snippet}

{#snippet question(key: keyof Reading)}
  <QuestionField
    question={inUse.map((role) => FILES[role].questions?.[key]).find(Boolean) ?? QUESTIONS[key]}
    ratings={Object.keys(base?.market.credit ?? {})}
    error={key === blamed ? 'Answer this to go on.' : undefined}
    bind:answer={draft.reading[key]}
  />
{/snippet}

<Dialog
  {title}
  {description}
  size={roles.length > 1 || roles[0] === 'curve' ? 'large' : 'medium'}
  {onclose}
  onsubmit={build}
>
  <div class="columns" style:--column="300px">
    {#each roles as role (role)}
      <SourceField
        words={FILES[role]}
        given={given[role]}
        onchange={(chosen: File[]) => draft.setFiles(role, chosen)}
      />
    {/each}
  </div>
  {#if error}<Notice tone={fieldOf(error) === undefined ? 'danger' : 'warning'}>{error.message}</Notice>{/if}
  {#if assumedCurrency}
    <Notice tone="warning">
      The file names no currency. Is this a curve in {assumedCurrency}? If not, type its currency below.
      {#snippet actions()}<Button small onclick={() => (draft.reading.currency = assumedCurrency)}>
          It is {assumedCurrency}
        </Button>{/snippet}
    </Notice>
  {/if}
  <div class="stack" style:--column="180px" bind:this={fields}>
    {#if children || asked.length > 0 || draft.choices.size > 0}
      <div class="fields">
        {#each places.filter(({ choices }) => choices) as one (one.role + one.key)}{@render place(one)}{/each}
        {@render children?.()}
        {#each asked as key (key)}{@render question(key)}{/each}
      </div>
    {/if}
    {#if shown}<CurvePreview market={shown.market} notices={shown.notices} />{/if}
    <Disclosure label="Advanced" note="How to read and fit the figures" bind:open={showAdvanced}>
      <div class="fields">
        {#each advanced as key (key)}{@render question(key)}{/each}
        {#each places.filter(({ choices }) => !choices) as one (one.role + one.key)}{@render place(one)}{/each}
      </div>
    </Disclosure>
  </div>
  {#snippet footer()}
    {#if building.pending}
      <div class="progress">
        <Progress label="Reading the files" progress={building.progress} oncancel={building.cancel} />
      </div>
    {:else}
      <Button onclick={onclose}>Cancel</Button>
      <Button type="submit" variant="primary" disabled={!draft.files[roles[0]]?.length || isUnseen}>{action}</Button>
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
