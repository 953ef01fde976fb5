<script lang="ts">
  import { api, download, json, upload } from '../../lib/api.ts';
  import { format } from '../../lib/format.ts';
  import { Latest } from '../../lib/latest.svelte.ts';
  import { navigate } from '../../lib/router.svelte.ts';
  import { markets, portfolios } from '../../state/lists.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Card from '../../ui/Card.svelte';
  import FileDrop from '../../ui/FileDrop.svelte';
  import Notice from '../../ui/Notice.svelte';
  import Progress from '../../ui/Progress.svelte';
  import SelectField from '../../ui/SelectField.svelte';
  import { attempt } from '../../ui/toasts.svelte.ts';
  import { recordCreation } from '../portfolios/actions.ts';

  const options = $derived((portfolios.value ?? []).map(({ id, name }) => ({ value: id, label: name })));
  let chosenId = $state<number>();
  const chosen = $derived(options.find(({ value }) => value === chosenId) ?? options[0]);
  const receiving = new Latest<unknown>();

  async function save(): Promise<void> {
    if (!chosen) return;
    const file = api.data.portfolios[':id'].$get({ param: { id: String(chosen.value) } });
    await download(file, `${chosen.label}.loanwright`);
  }

  async function takeIn(file: File): Promise<void> {
    const { id, name, loanCount } = await json(api.data.portfolios.$post({}, upload(file)));
    await Promise.all([portfolios.refresh(), markets.refresh()]);
    recordCreation({ id, name }, `Added ${name}, with ${format.count(loanCount, 'loan')}.`);
    navigate('portfolios', id);
  }
</script>

<div class="columns">
  <Card title="Hand a portfolio to a colleague">
    <div class="stack">
      <p class="muted">
        One file holds its loans, its market and its settings, so your colleague gets the same figures. It is not
        encrypted: send it as you would a loan tape.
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
      </div>
    </div>
  </Card>
  <Card title="Take in a colleague’s portfolio">
    <div class="stack">
      <FileDrop
        label="Portfolio file"
        note="Drop a .loanwright file here, or click to choose. It changes none of yours."
        accept=".loanwright"
        onfiles={([file]: [File, ...File[]]) => receiving.run(() => takeIn(file))}
      />
      {#if receiving.pending}
        <Progress label="Adding the portfolio" />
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
