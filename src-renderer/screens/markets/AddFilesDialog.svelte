<script lang="ts">
  import type { FileRole } from '../../../src-main/importers/market/options.ts';
  import type { BuiltMarket } from '../../../src-main/importers/market/step.ts';
  import type { StoredMarket } from '../../../src-main/store/markets.ts';
  import { navigate } from '../../lib/router.svelte.ts';
  import SelectField from '../../ui/SelectField.svelte';
  import { keepBuilt } from './actions.ts';
  import type { Files } from './build.svelte.ts';
  import BuildDialog from './BuildDialog.svelte';
  import { FILES } from './files.ts';

  /** Puts files that bring no curve into a market that has one. */
  interface Props {
    given: Files;
    roles: readonly [FileRole, ...FileRole[]];
    markets: readonly [StoredMarket, ...StoredMarket[]];
    onclose: () => void;
  }

  const { given, roles, markets, onclose }: Props = $props();
  let chosen = $state<number>();
  const base = $derived(markets.find(({ id }) => id === chosen) ?? markets[0]);
  const { title, action, done, tab } = $derived(FILES[roles[0]]);

  async function keep(built: BuiltMarket): Promise<void> {
    await keepBuilt(base.id, done, built);
    navigate('markets', base.id, tab);
  }
</script>

<BuildDialog {title} {action} {roles} {given} {base} date={base.market.valuationDate} onbuilt={keep} {onclose}>
  <SelectField
    label="Into the market"
    options={markets.map(({ id, name }) => ({ value: id, label: name }))}
    value={base.id}
    onchange={(id: number) => (chosen = id)}
  />
</BuildDialog>
