<script lang="ts">
  import type { FileRole } from '../../../src-main/importers/market/options.ts';
  import type { BuiltMarket } from '../../../src-main/importers/market/step.ts';
  import type { StoredMarket } from '../../../src-main/store/markets.ts';
  import { keepBuilt } from './actions.ts';
  import BuildDialog from './BuildDialog.svelte';
  import { FILES } from './files.ts';

  /** Asks for one kind of file, and puts it into a stored market. */
  const { role, into, onclose }: { role: FileRole; into: StoredMarket; onclose: () => void } = $props();
  const { title, action, done } = $derived(FILES[role]);
</script>

<BuildDialog
  {title}
  {action}
  roles={[role]}
  base={into}
  date={into.market.valuationDate}
  onbuilt={(built: BuiltMarket) => keepBuilt(into.id, done, built)}
  {onclose}
/>
