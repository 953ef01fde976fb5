<script lang="ts" module>
  /** What was chosen and typed, kept while the user looks at something else. */
  const chosenTypes = $state<Record<string, string>>({});
  const drafts = $state<Record<string, Draft>>({});
</script>

<script lang="ts" generics="Result">
  import type { Snippet } from 'svelte';
  import type { DrawnForm } from '../../../src-main/analysis/forms.ts';
  import type { AnalysisRequest, FilledForm } from '../../../src-main/jobs/tasks/analysis.ts';
  import type { Result } from '../../../src-main/reports/documents/book/input.ts';
  import { api, type JobWatch, json } from '../../lib/api.ts';
  import { fieldOf } from '../../lib/errors.ts';
  import { Latest } from '../../lib/latest.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Card from '../../ui/Card.svelte';
  import Loaded from '../../ui/Loaded.svelte';
  import Notice from '../../ui/Notice.svelte';
  import Progress from '../../ui/Progress.svelte';
  import SelectField from '../../ui/SelectField.svelte';
  import { blamedField, type Draft, exampleDraft, fieldsOf, inFormWords, nameOf } from './draft.ts';
  import FormControl from './FormControl.svelte';

  /** One of the engine's forms on the left, and its answer on the right, refreshed as the user types. */
  interface Props extends AnalysisRequest {
    list: 'instruments' | 'charts';
    /** Names the choice between the forms. */
    label: string;
    ask: (filled: FilledForm, watch: JobWatch) => Promise<Result>;
    children: Snippet<[Result, DrawnForm, FilledForm]>;
  }

  const { market, settings, list, label, ask, children }: Props = $props();

  const PAUSE_MS = 300;

  const forms = new Latest<DrawnForm[]>();
  const answer = new Latest<{ result: Result; form: DrawnForm; filled: FilledForm }>();
  const loadForms = (): unknown =>
    forms.run(async () => (await json(api.analysis.forms.$post({ json: { market } })))[list]);
  loadForms();

  const form = $derived(forms.value?.find(({ type }) => type === chosenTypes[list]) ?? forms.value?.[0]);
  /** Examples hold the market's dates and ratings, so a draft serves only markets that share them. */
  const key = $derived(JSON.stringify([list, form?.type, market.valuationDate, Object.keys(market.credit)]));
  const draft = $derived(drafts[key]);
  const filled = $derived(form && draft && { market, settings, type: form.type, fields: fieldsOf(form, draft) });
  const blamed = $derived(form && blamedField(form, fieldOf(answer.error)));
  const current = $derived(answer.value?.filled === filled);
  let cancelled = $state(false);

  function run(): void {
    const [asked, on] = [filled, form];
    cancelled = false;
    if (asked && on) void answer.run(async (watch) => ({ result: await ask(asked, watch), form: on, filled: asked }));
  }

  function cancel(): void {
    answer.clear();
    cancelled = true;
  }

  function choose(type: string): void {
    answer.clear();
    chosenTypes[list] = type;
  }

  $effect.pre(() => {
    if (form && !draft) drafts[key] = exampleDraft(form);
  });

  $effect(() => {
    if (!filled) return;
    const timer = setTimeout(run, PAUSE_MS);
    return () => {
      clearTimeout(timer);
      answer.cancel();
    };
  });
</script>

<Loaded from={forms} retry={loadForms}>
  {#snippet children(all: DrawnForm[])}
    {#if form && draft}
      <div class="bench">
        <Card>
          <SelectField
            {label}
            note={form.help}
            options={all.map((each) => ({ value: each.type, label: each.label }))}
            value={form.type}
            onchange={choose}
          />
          {#key key}
            <div class="fields">
              {#each form.fields as field (nameOf(field))}
                {@const error = field === blamed ? inFormWords(answer.error?.message ?? '', field) : undefined}
                <FormControl {field} {market} {error} bind:value={draft[nameOf(field)]} />
              {/each}
            </div>
          {/key}
        </Card>
        {@render outcome()}
      </div>
    {/if}
  {/snippet}
</Loaded>

{#snippet outcome()}
  <div class="stack" aria-busy={answer.pending}>
    {#if answer.error}
      <Notice tone="danger">{blamed ? inFormWords(answer.error.message, blamed) : answer.error.message}</Notice>
    {:else if cancelled}
      <Notice tone="neutral">
        Cancelled.
        {#snippet actions()}<Button small onclick={run}>Run again</Button>{/snippet}
      </Notice>
    {:else}
      {#if !current}<Progress label="Starting" progress={answer.progress} oncancel={cancel} />{/if}
      {#if answer.value}
        <div class="stack" inert={!current} class:stale={!current}>
          {@render children(answer.value.result, answer.value.form, answer.value.filled)}
        </div>
      {/if}
    {/if}
  </div>
{/snippet}

<style>
  .bench {
    display: grid;
    grid-template-columns: 336px minmax(0, 1fr);
    align-items: start;
    gap: var(--space-3);
  }

  .stale {
    opacity: 0.5;
  }
</style>
