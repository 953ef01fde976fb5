<script lang="ts">
  import type { EngineChange } from '../../../src-main/services/engine-change.ts';
  import { format } from '../../lib/format.ts';
  import Notice from '../../ui/Notice.svelte';

  const { change, currency }: { change: EngineChange; currency: string } = $props();
  const { version, difference, standardError } = $derived(change);
  /** Less than a cent is rounding, also where nothing is simulated. */
  const isWithinError = $derived(Math.abs(difference) < Math.max(2 * standardError, 0.01));
  const money = (amount: number): string => format.money(amount, currency, 2);
</script>

<Notice tone={isWithinError ? 'info' : 'warning'} title="Loanwright’s version has changed.">
  On the same inputs, the fair value is {money(Math.abs(difference))}
  {difference < 0 ? 'lower' : 'higher'} than in version {version}, beside a simulation error of {money(standardError)}.
  {isWithinError ? 'That is within the noise of the simulation.' : 'That is more than the noise of the simulation.'}
  The earlier run stays as it was.
</Notice>
