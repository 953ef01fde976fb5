<script lang="ts">
  import {
    choicesOf,
    CREDIT_STATES,
    MEASURES,
    type RateModel,
    SCHEMES,
  } from '../../../src-engine/market/rate-model.ts';
  import { LEAST_PATHS, MOST_PATHS, type Settings } from '../../../src-engine/monte-carlo/settings.ts';
  import { choiceName, choicesInWords } from '../../../src-main/shared/labels/choices.ts';
  import { format } from '../../lib/format.ts';
  import Button from '../../ui/Button.svelte';
  import Disclosure from '../../ui/Disclosure.svelte';
  import NumberField from '../../ui/NumberField.svelte';
  import SelectField from '../../ui/SelectField.svelte';
  import { trial } from './trial.svelte.ts';

  const { saved, tried, settings }: { saved: RateModel; tried: RateModel; settings: Settings } = $props();

  const SELECTS = [
    ['measure', 'Measure', MEASURES, 'The numeraire: a rolling deposit, or the bond to the model’s horizon.'],
    ['scheme', 'Scheme for rates', SCHEMES, 'How the risk-free rates take a step.'],
    ['creditScheme', 'Scheme for credit', SCHEMES, 'How a borrower’s rates take a step.'],
    ['creditState', 'Credit evolves', CREDIT_STATES, 'The model is the same in all three; only the steps differ.'],
  ] as const;

  const choices = $derived(choicesOf(tried));
  const changed = $derived(JSON.stringify(choices) !== JSON.stringify(choicesOf(saved)));
  const note = $derived(
    `${choicesInWords(choices)}${changed ? ' (not the market’s own)' : ''} · ` +
      `${format.count(settings.paths, 'path')}, seed ${settings.seed}`,
  );
</script>

<Disclosure label="Model options" {note}>
  <div class="fields" style:--column="160px">
    {#each SELECTS as [name, label, values, help] (name)}
      <SelectField
        {label}
        {help}
        options={values.map((value) => ({ value, label: choiceName(value) }))}
        value={choices[name]}
        onchange={(value: string) => Object.assign(trial.choices, { [name]: value })}
      />
    {/each}
    {#if saved.type === 'lmm'}
      <NumberField
        label="Blend"
        help="From 0, lognormal or displaced, to 1, normal. The volatility is not refitted, so rates move more as it rises."
        min={0}
        max={1}
        placeholder={format.plain(choicesOf(saved).blend)}
        value={trial.choices.blend}
        onchange={(blend: number | undefined) => Object.assign(trial.choices, { blend })}
      />
    {/if}
    <NumberField
      label="Paths"
      help="More paths lower the error and take longer. A power of two does best."
      integer
      min={LEAST_PATHS}
      max={MOST_PATHS}
      placeholder={format.number(settings.paths)}
      value={trial.settings.paths}
      onchange={(paths: number | undefined) => (trial.settings.paths = paths)}
    />
    <NumberField
      label="Seed"
      help="The same seed gives the same figures."
      integer
      min={0}
      max={0xffff_ffff}
      placeholder={String(settings.seed)}
      value={trial.settings.seed}
      onchange={(seed: number | undefined) => (trial.settings.seed = seed)}
    />
  </div>
  {#if changed}
    <div class="row">
      <Button small onclick={() => (trial.choices = {})}>Use the market’s own options</Button>
    </div>
  {/if}
</Disclosure>
