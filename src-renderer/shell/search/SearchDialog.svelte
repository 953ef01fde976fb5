<script lang="ts">
  import { tick, untrack } from 'svelte';
  import type { FoundLoans } from '../../../src-main/services/find-loans.ts';
  import { api, json } from '../../lib/api.ts';
  import { format } from '../../lib/format.ts';
  import { Latest } from '../../lib/latest.svelte.ts';
  import { loadManual, manual } from '../../screens/manual/load-manual.ts';
  import Dialog from '../../ui/Dialog.svelte';
  import Keys from '../../ui/Keys.svelte';
  import Notice from '../../ui/Notice.svelte';
  import { type Result, resultsFor } from './results.ts';

  const { onclose }: { onclose: () => void } = $props();
  const id = $props.id();

  let typed = $state('');
  const search = $derived(typed.trim());
  const loans = new Latest<FoundLoans>();
  let loansFound: Promise<unknown> = Promise.resolve();
  void loadManual();

  const groups = $derived(resultsFor(search, loans.value, manual.value?.flatMap(({ sections }) => sections) ?? []));
  const results = $derived(groups.flatMap((group) => group.results));
  let position = $state(0);
  const active = $derived(results[Math.min(position, results.length - 1)]);
  const idOf = (result: Result): string => `${id}-${results.indexOf(result)}`;

  $effect(() => {
    const query = { text: search };
    untrack(() => {
      position = 0;
      loans.clear();
      if (query.text !== '')
        loansFound = loans.run(({ signal }) => json(api.search.loans.$get({ query }, { init: { signal } })));
    });
    return loans.cancel;
  });

  async function open(result: Result | undefined): Promise<void> {
    if (result === undefined) return;
    onclose();
    await tick();
    result.open();
  }

  /** Someone who types a loan's ID and presses Enter at once must get that loan, and not what was found sooner. */
  async function openActive(): Promise<void> {
    if (position === 0) await loansFound;
    await open(active);
  }

  function onkeydown(event: KeyboardEvent): void {
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step === undefined || active === undefined) return;
    event.preventDefault();
    position = (results.indexOf(active) + step + results.length) % results.length;
    document.getElementById(idOf(active))?.scrollIntoView({ block: 'nearest' });
  }
</script>

<Dialog title="Search" size="medium" {onclose} onsubmit={openActive}>
  <input
    class="control"
    role="combobox"
    aria-label="Search for"
    aria-autocomplete="list"
    aria-controls={id}
    aria-expanded={results.length > 0}
    aria-activedescendant={active && idOf(active)}
    placeholder="A loan, borrower, quote, portfolio, market, command or word of the manual"
    autocomplete="off"
    maxlength={500}
    bind:value={typed}
    {onkeydown}
  />
  {#if loans.error}<Notice tone="danger" title="The loans could not be searched.">{loans.error.message}</Notice>{/if}
  <div class="results" aria-busy={loans.pending}>
    <div {id} role="listbox" aria-label="Results" tabindex="0" hidden={results.length === 0} {onkeydown}>
      {#each groups as { title, icon: Glyph, results: listed, count } (title)}
        <div role="group" aria-label={title}>
          <p class="muted small" aria-hidden="true">
            {title}
            {#if count > listed.length}<span>{format.number(listed.length)} of {format.number(count)}</span>{/if}
          </p>
          {#each listed as result, index (index)}
            <button
              type="button"
              role="option"
              id={idOf(result)}
              tabindex="-1"
              aria-selected={result === active}
              onclick={() => open(result)}
            >
              <Glyph size={15} strokeWidth={1.75} />
              <span class="truncate">{result.label}</span>
              <span class="detail muted small truncate">{result.detail}</span>
              {#if result.keys}<Keys keys={result.keys} />{/if}
            </button>
          {/each}
        </div>
      {/each}
    </div>
    {#if results.length === 0}
      <p class="muted" role="status">
        {loans.pending ? 'Searching the loans…' : `Nothing has “${search}”. Try fewer words, or a loan’s ID.`}
      </p>
    {/if}
  </div>
</Dialog>

<style>
  /* Of one height, so that the field stays where it is as the results change. */
  .results {
    height: min(420px, 100vh - 200px);
  }

  [role='listbox'] {
    height: 100%;
    overflow: auto;
    scroll-padding-top: 28px;
  }

  p {
    display: flex;
    justify-content: space-between;
    padding: var(--space-2) var(--space-2) 2px;
    overflow-wrap: anywhere;
  }

  button {
    display: flex;
    align-items: center;
    gap: var(--space-2);
    width: 100%;
    height: var(--control-height);
    padding: 0 var(--space-2);
    border: 0;
    border-radius: var(--radius);
    background: none;
    text-align: left;
    cursor: pointer;

    &:hover {
      background: var(--surface-hover);
    }

    &[aria-selected='true'] {
      background: var(--accent-soft);
    }

    > :global(svg) {
      color: var(--text-muted);
    }
  }

  .detail {
    flex: 1 1 0;
  }
</style>
