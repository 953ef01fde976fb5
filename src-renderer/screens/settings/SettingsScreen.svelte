<script lang="ts">
  import type { LetterheadChoices } from '../../../src-main/shared/letterhead.ts';
  import type { Theme } from '../../../src-main/shared/preferences.ts';
  import { preferences } from '../../lib/preferences.svelte.ts';
  import { href } from '../../lib/router.svelte.ts';
  import { letterhead, loadLetterhead } from '../../state/letterhead.ts';
  import { chooseTheme } from '../../state/preferences.ts';
  import Card from '../../ui/Card.svelte';
  import Loaded from '../../ui/Loaded.svelte';
  import Page from '../../ui/Page.svelte';
  import SelectField from '../../ui/SelectField.svelte';
  import { attempt } from '../../ui/toasts.svelte.ts';
  import type { Option } from '../../ui/types.ts';
  import { quoting } from '../quote/quoting.svelte.ts';
  import DefaultsCard from './DefaultsCard.svelte';
  import LetterheadCard from './LetterheadCard.svelte';
  import RegionCard from './RegionCard.svelte';

  const THEMES: readonly Option<Theme>[] = [
    { value: 'system', label: 'As the system' },
    { value: 'light', label: 'Light' },
    { value: 'dark', label: 'Dark' },
  ];
</script>

<Page title="Settings">
  <div class="columns">
    <div class="stack">
      <Loaded from={letterhead} retry={loadLetterhead}>
        {#snippet children(choices: LetterheadChoices)}<LetterheadCard {choices} />{/snippet}
      </Loaded>
      <Card title="Funding, costs and hurdle">
        <p>
          They change with the date and the currency, so each market has its own, and a new one takes over the last.
          {#if quoting.market}
            <a href={href('markets', quoting.market.id, 'bank')}>Set them in “{quoting.market.name}”.</a>
          {/if}
        </p>
      </Card>
      <Card title="Appearance">
        <SelectField
          label="Theme"
          options={THEMES}
          value={preferences.value.theme}
          onchange={(theme: Theme) => attempt(() => chooseTheme(theme))}
        />
      </Card>
    </div>
    <div class="stack">
      <RegionCard />
      <DefaultsCard />
    </div>
  </div>
</Page>

<style>
  .columns {
    --column: 400px;

    max-width: 1120px;
    overflow-wrap: anywhere;
  }
</style>
