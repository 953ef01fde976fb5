<script lang="ts">
  import type { RateModel } from '../../../src-engine/market/rate-model.ts';
  import { format } from '../../lib/format.ts';
  import Card from '../../ui/Card.svelte';
  import Disclosure from '../../ui/Disclosure.svelte';
  import Facts from '../../ui/Facts.svelte';
  import type { Fact } from '../../ui/types.ts';
  import { editDynamics, type TabProps } from './actions.ts';
  import JumpsForm from './JumpsForm.svelte';
  import SavedNumber from './SavedNumber.svelte';

  const { market, save }: Pick<TabProps, 'market' | 'save'> = $props();
  const { rateModel } = $derived(market);

  function parametersOf(model: RateModel): Fact[] {
    if (model.type === 'hullWhite') {
      return [
        { label: 'Rate model', text: 'Hull-White' },
        { label: 'Short rate’s volatility', text: format.basisPoints(model.volatility, 1) },
        { label: 'Mean reversion', text: format.percent(model.meanReversion) },
      ];
    }
    return [
      { label: 'Rate model', text: `Forward-rate market model, ${format.count(model.factors, 'factor')}` },
      {
        label: 'a, b, c, d',
        text: Object.values(model.volatility)
          .map((value) => format.plain(value, 5))
          .join(' · '),
        help: 'A rate that fixes in τ years has the volatility (a + bτ)·exp(−cτ) + d.',
      },
      {
        label: 'Displacement',
        text: format.percent(model.displacement, 1),
        help: 'Volatility is relative to the rate plus this.',
      },
      {
        label: 'Correlation decay',
        text: format.plain(model.correlationDecay, 4),
        help: 'Rates τ years apart have the correlation exp(−decay·τ).',
      },
    ];
  }
</script>

<Card>
  <Disclosure label="Advanced" note="The model’s parameters, and jumps, which are {rateModel.driver ? 'on' : 'off'}">
    <div class="columns">
      <div class="stack">
        <Facts facts={parametersOf(rateModel)} />
        <div class="fields">
          <SavedNumber
            label="Horizon"
            help="No loan that can be prepaid may run longer."
            unit="years"
            digits={2}
            min={1}
            max={100}
            value={rateModel.horizonYears}
            onsave={(horizonYears: number) => save('Horizon saved.', editDynamics({ horizonYears }))}
          />
        </div>
      </div>
      {#key JSON.stringify(rateModel.driver)}<JumpsForm driver={rateModel.driver} {save} />{/key}
    </div>
  </Disclosure>
</Card>

<style>
  .columns {
    column-gap: var(--space-5);
  }
</style>
