<script lang="ts">
  import type { BuiltMarket } from '../../../src-main/importers/market/step.ts';
  import { markets } from '../../state/lists.svelte.ts';
  import SelectField from '../../ui/SelectField.svelte';
  import TextField from '../../ui/TextField.svelte';
  import { createMarket } from './actions.ts';
  import { type Files, rolesIn } from './build.svelte.ts';
  import BuildDialog from './BuildDialog.svelte';

  interface Props {
    given?: Files;
    /** The market that supplies the rest, unless the user chooses otherwise. */
    baseId?: number;
    /** In place of showing the new market. */
    oncreated?: () => void;
    onclose: () => void;
  }

  let { given = {}, baseId, oncreated, onclose }: Props = $props();
  let name = $state('');

  const options = $derived([
    { value: undefined, label: 'Illustrative figures' },
    ...(markets.value ?? []).map(({ id, name }) => ({ value: id, label: name })),
  ]);

  function create({ market, notices }: BuiltMarket): Promise<void> {
    return createMarket(name.trim() || `${market.currency} ${market.valuationDate}`, market, notices, oncreated);
  }
</script>

<BuildDialog
  title="New market"
  description="A curve is all that it needs. Volatilities and credit figures can follow now or later."
  action="Create"
  roles={['curve', ...new Set(['swaptions' as const, 'credit' as const, ...rolesIn(given).slice(1)])]}
  {given}
  base={markets.value?.find(({ id }) => id === baseId)}
  onbuilt={create}
  {onclose}
>
  <TextField label="Name" maxlength={200} placeholder="Its currency and date" bind:value={name} />
  <SelectField
    label="Take the rest from"
    help="What no file supplies. Choose your last market to carry over its ratings, margins and grades."
    {options}
    bind:value={baseId}
  />
</BuildDialog>
