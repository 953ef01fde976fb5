<script lang="ts">
  import { api, download } from '../../lib/api.ts';
  import { Latest } from '../../lib/latest.svelte.ts';
  import { portfolios, savedQuotes } from '../../state/lists.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Card from '../../ui/Card.svelte';
  import FileDrop from '../../ui/FileDrop.svelte';
  import Notice from '../../ui/Notice.svelte';
  import Progress from '../../ui/Progress.svelte';
  import SelectField from '../../ui/SelectField.svelte';
  import { attempt } from '../../ui/toasts.svelte.ts';
  import { takeIn } from './take-in.ts';

  const options = $derived((portfolios.value ?? []).map(({ id, name }) => ({ value: id, label: name })));
  let chosenId = $state<number>();
  const chosen = $derived(options.find(({ value }) => value === chosenId) ?? options[0]);

  const quotes = $derived(savedQuotes.value ?? []);
  const quoteOptions = $derived([
    ...(quotes.some(({ booking }) => !booking) ? [{ value: undefined, label: 'All that are not booked' }] : []),
    ...[...new Set(quotes.map(({ borrower }) => borrower))]
      .sort((one, other) => one.localeCompare(other))
      .map((name) => ({ value: name, label: name })),
  ]);
  let borrower = $derived(quoteOptions[0]?.value);
  const receiving = new Latest<unknown>();

  async function save(): Promise<void> {
    if (!chosen) return;
    const file = api.data.portfolios[':id'].$get({ param: { id: String(chosen.value) } });
    await download(file, `${chosen.label}.loanwright`);
  }

  async function saveQuotes(): Promise<void> {
    const file = api.data.quotes.$get({ query: borrower === undefined ? {} : { borrower } });
    await download(file, `Quotes${borrower === undefined ? '' : ` for ${borrower.slice(0, 60)}`}.loanwright`);
  }
</script>

<div class="columns">
  <Card title="Hand over to a colleague">
    <div class="stack">
      <p class="muted">
        One file holds a portfolio’s loans, market, settings and booked quotes, so your colleague gets the same figures.
        It is not encrypted: send it as you would a loan tape.
      </p>
      <div class="choice">
        <SelectField
          label="Portfolio"
          value={chosen?.value ?? 0}
          {options}
          placeholder="There is none yet"
          onchange={(id: number) => (chosenId = id)}
        />
        <Button disabled={!chosen} onclick={() => attempt(save)}>Save as a file</Button>
        {#if quotes.length > 0}
          <SelectField label="Saved quotes" options={quoteOptions} bind:value={borrower} />
          <Button onclick={() => attempt(saveQuotes)}>Save the quotes</Button>
        {/if}
      </div>
    </div>
  </Card>
  <Card title="Import a colleague’s portfolio or quotes">
    <div class="stack">
      <FileDrop
        label="Portfolio file or quotes"
        note="Drop a .loanwright file here, or click to choose. It changes none of yours."
        accept=".loanwright"
        onfiles={([file]: [File, ...File[]]) => receiving.run(() => takeIn(file))}
      />
      {#if receiving.pending}
        <Progress label="Importing the file" />
      {:else if receiving.error}
        <Notice tone="danger">{receiving.error.message}</Notice>
      {/if}
    </div>
  </Card>
</div>

<style>
  .choice {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: end;
    gap: var(--space-2);
  }
</style>
