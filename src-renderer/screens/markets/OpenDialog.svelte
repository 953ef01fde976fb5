<script lang="ts">
  import X from '@lucide/svelte/icons/x';
  import { onDestroy } from 'svelte';
  import type { Market } from '../../../src-engine/market/market.ts';
  import type { FileRole } from '../../../src-main/importers/market/options.ts';
  import { api, json } from '../../lib/api.ts';
  import { Latest } from '../../lib/latest.svelte.ts';
  import { markets } from '../../state/lists.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import FileDrop from '../../ui/FileDrop.svelte';
  import Notice from '../../ui/Notice.svelte';
  import SelectField from '../../ui/SelectField.svelte';
  import { createMarket } from './actions.ts';
  import AddFilesDialog from './AddFilesDialog.svelte';
  import { type Files, rolesIn } from './build.svelte.ts';
  import CurvePreview from './CurvePreview.svelte';
  import { FILES } from './files.ts';
  import NewMarketDialog from './NewMarketDialog.svelte';

  /** Takes a market file or any tables, works out what each is, and leads on to the dialog for them. */
  const { onclose }: { onclose: () => void } = $props();

  /** One use of a table. A workbook may have several. */
  interface Use {
    readonly file: File;
    role: FileRole | undefined;
  }

  const options = Object.entries(FILES).map(([value, { label }]) => ({ value: value as FileRole, label }));
  const work = new Latest<unknown>();
  let uses = $state<Use[]>([]);
  let saved = $state.raw<{ name: string; market: Market }>();
  let given = $state.raw<Files>();
  onDestroy(work.cancel);

  const files = $derived<Files>(
    Object.fromEntries(
      options.map(({ value }) => [value, uses.filter(({ role }) => role === value).map(({ file }) => file)]),
    ),
  );
  const [role, ...otherRoles] = $derived(rolesIn(files));
  /** The latest first, since new figures most often belong to it. */
  const [latest, ...earlier] = $derived((markets.value ?? []).toSorted((a, b) => b.id - a.id));
  const lacksMarket = $derived(role !== undefined && role !== 'curve' && latest === undefined);
  const isReady = $derived(saved !== undefined || (uses.length > 0 && uses.every((use) => use.role) && !lacksMarket));

  async function take(file: File, isAlone: boolean): Promise<void> {
    const { market, roles } = await json(api.markets.recognise.$post({ form: { file } }));
    if (market && !isAlone) throw new Error(`${file.name} is a whole market. Open it alone.`);
    saved = market && { name: file.name.replace(/(?<=.)\.json$/i, '').slice(0, 200), market };
    const found = (roles.length > 0 ? roles : [undefined]).map((some) => ({ file, role: some }));
    uses = market ? [] : [...uses.filter((use) => use.file.name !== file.name), ...found];
  }

  async function takeAll(chosen: readonly File[]): Promise<void> {
    for (const file of chosen) await take(file, chosen.length === 1);
  }

  async function proceed(): Promise<void> {
    if (!isReady || work.pending) return;
    const whole = saved;
    if (whole === undefined) given = files;
    else await work.run(() => createMarket(whole.name, whole.market));
  }
</script>

{#if given && role === 'curve'}
  <NewMarketDialog {given} {onclose} />
{:else if given && role && latest}
  <AddFilesDialog {given} roles={[role, ...otherRoles]} markets={[latest, ...earlier]} {onclose} />
{:else}
  <Dialog title="Open a market file" size="medium" {onclose} onsubmit={proceed}>
    <FileDrop
      label="Market file"
      note="A curve, volatilities, credit figures or a rate sheet, as CSV or Excel; or a market that was saved as a file."
      multiple
      compact={uses.length > 0 || saved !== undefined}
      onfiles={(chosen: File[]) => work.run(() => takeAll(chosen))}
    />
    {#if work.error}<Notice tone="danger">{work.error.message}</Notice>{/if}
    {#if lacksMarket}<Notice tone="warning">
        There is no market yet to put these into. Add a curve, to make one.
      </Notice>{/if}
    {#each uses as use (use)}
      <div class="use">
        <span class="truncate" title={use.file.name}>{use.file.name}</span>
        <SelectField
          label="Read {use.file.name} as"
          hideLabel
          placeholder="Not recognised: choose…"
          {options}
          bind:value={use.role}
        />
        <Button
          small
          variant="ghost"
          icon={X}
          label="Remove {use.file.name}"
          onclick={() => (uses = uses.filter((other) => other !== use))}
        />
      </div>
    {/each}
    {#if saved}<CurvePreview market={saved.market} />{/if}
    {#snippet footer()}
      <Button onclick={onclose}>Cancel</Button>
      <Button type="submit" variant="primary" disabled={!isReady || work.pending}>{saved ? 'Open' : 'Continue'}</Button>
    {/snippet}
  </Dialog>
{/if}

<style>
  .use {
    display: grid;
    grid-template-columns: minmax(0, 1fr) 240px auto;
    align-items: center;
    gap: var(--space-2);
  }
</style>
