<script lang="ts">
  import { format } from '../../lib/format.ts';
  import { preferences } from '../../lib/preferences.svelte.ts';
  import { region } from '../../lib/region.svelte.ts';
  import { choose } from '../../state/preferences.ts';
  import Card from '../../ui/Card.svelte';
  import Facts from '../../ui/Facts.svelte';
  import SelectField from '../../ui/SelectField.svelte';
  import { attempt } from '../../ui/toasts.svelte.ts';

  const LOCALES = [
    ...['cs-CZ', 'da-DK', 'de-AT', 'de-CH', 'de-DE', 'el-GR', 'en-AU', 'en-CA', 'en-GB', 'en-IE', 'en-IN', 'en-NZ'],
    ...['en-SG', 'en-US', 'en-ZA', 'es-ES', 'es-MX', 'fi-FI', 'fr-BE', 'fr-CA', 'fr-CH', 'fr-FR', 'hu-HU', 'id-ID'],
    ...['it-IT', 'ja-JP', 'ko-KR', 'nb-NO', 'nl-BE', 'nl-NL', 'pl-PL', 'pt-BR', 'pt-PT', 'ro-RO', 'sv-SE', 'tr-TR'],
  ];

  const names = new Intl.DisplayNames('en', { type: 'language', languageDisplay: 'standard' });
  const nameOf = (tag: string): string => names.of(tag) ?? tag;

  const chosen = $derived(preferences.value.locale);
  const options = $derived([
    { value: null, label: `As the system: ${nameOf(region.systemLocale)}` },
    ...[...new Set([...LOCALES, ...(chosen === null ? [] : [chosen])])]
      .map((value) => ({ value, label: nameOf(value) }))
      .sort((one, other) => one.label.localeCompare(other.label, 'en')),
  ]);
  const examples = $derived([
    { label: 'An amount', text: format.number(1_250_000.5, 2) },
    { label: 'A rate', text: format.percent(0.06125, 3) },
    { label: 'A date', text: format.date('2030-03-04') },
  ]);
</script>

<Card
  title="Numbers and dates"
  subtitle="How the window writes them, reads what you type, and exports reports and CSV."
>
  <SelectField
    label="Regional format"
    note="A file that you import is read as it is written, whatever is chosen here."
    {options}
    value={chosen}
    onchange={(locale: string | null) => attempt(() => choose({ locale }, 'the change of the regional format'))}
  />
  <Facts facts={examples} />
</Card>
