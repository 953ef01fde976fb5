<script lang="ts">
  import Trash from '@lucide/svelte/icons/trash';
  import {
    checkLogoSize,
    type LetterheadChoices,
    LONGEST_SENDER,
    MOST_LOGO_MEGABYTES,
    MOST_OFFER_DAYS,
  } from '../../../src-main/shared/letterhead.ts';
  import { Latest } from '../../lib/latest.svelte.ts';
  import { changeLetterhead } from '../../state/letterhead.ts';
  import Button from '../../ui/Button.svelte';
  import Card from '../../ui/Card.svelte';
  import FileDrop from '../../ui/FileDrop.svelte';
  import Notice from '../../ui/Notice.svelte';
  import NumberField from '../../ui/NumberField.svelte';
  import Progress from '../../ui/Progress.svelte';
  import TextField from '../../ui/TextField.svelte';
  import { attempt } from '../../ui/toasts.svelte.ts';

  const { choices }: { choices: LetterheadChoices } = $props();
  // Each on its own, so that saving one field leaves the typing in the next alone.
  const { bank, officer, offerDays } = $derived(choices);
  const choosing = new Latest<void>();

  function asDataUrl(file: File): Promise<string> {
    return new Promise((resolve, reject) => {
      const reader = new FileReader();
      reader.onload = () => resolve(reader.result as string);
      reader.onerror = () => reject(new Error('The file cannot be read.'));
      reader.readAsDataURL(file);
    });
  }

  function chooseLogo(file: File | null): void {
    void choosing.run(async () => {
      if (file) checkLogoSize(file.size);
      await changeLetterhead('logo', file && (await asDataUrl(file)));
    });
  }
</script>

<Card title="Letterhead" subtitle="It heads term sheets and payoff letters.">
  <TextField
    label="Bank’s name"
    maxlength={LONGEST_SENDER}
    value={bank}
    onchange={(name: string) => attempt(() => changeLetterhead('bank', name.trim()))}
  />
  <div class="fields">
    <TextField
      label="Loan officer"
      placeholder="Your name"
      maxlength={LONGEST_SENDER}
      value={officer}
      onchange={(name: string) => attempt(() => changeLetterhead('officer', name.trim()))}
    />
    <NumberField
      label="An offer holds for"
      help="Counted from the day on which it is made. Each offer can be given a date of its own."
      unit="days"
      integer
      required
      min={0}
      max={MOST_OFFER_DAYS}
      value={offerDays}
      onchange={(days: number | undefined) => days !== undefined && attempt(() => changeLetterhead('offerDays', days))}
    />
  </div>
  {#if choices.logo}
    <div class="row">
      <img src={choices.logo} alt="The bank’s logo" />
      <div class="push"><Button small icon={Trash} onclick={() => chooseLogo(null)}>Remove the logo</Button></div>
    </div>
  {/if}
  <FileDrop
    label={choices.logo ? 'Replace the logo' : 'Logo'}
    note="Drop a PNG or JPEG of up to {MOST_LOGO_MEGABYTES} MB here, or click to choose."
    accept=".png,.jpg,.jpeg"
    compact={choices.logo !== null}
    onfiles={([file]: [File, ...File[]]) => chooseLogo(file)}
  />
  {#if choosing.pending}
    <Progress label="Checking the logo" />
  {:else if choosing.error}
    <Notice tone="danger">{choosing.error.message}{choices.logo ? ' The earlier logo stays.' : ''}</Notice>
  {/if}
</Card>

<style>
  .fields {
    --column: 200px;
  }

  /* On white, as on paper. */
  img {
    box-sizing: content-box;
    max-width: 220px;
    max-height: 50px;
    padding: var(--space-2);
    border: 1px solid var(--border);
    border-radius: var(--radius);
    background: white;
  }
</style>
