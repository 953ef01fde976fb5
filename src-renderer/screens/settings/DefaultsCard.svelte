<script lang="ts">
  import { PRESET_KEYS, type PresetKey } from '../../../src-engine/loans/behaviour/fields.ts';
  import { PRESET_NAMES } from '../../../src-engine/loans/behaviour/presets.ts';
  import { CLAUSE_PRESETS } from '../../../src-engine/loans/clauses/kinds.ts';
  import { MOST_MONTHS } from '../../../src-engine/loans/field-types.ts';
  import { LOAN_FIELDS } from '../../../src-engine/loans/fields.ts';
  import type { UsualTerms } from '../../../src-main/shared/preferences.ts';
  import { preferences } from '../../lib/preferences.svelte.ts';
  import { choose } from '../../state/preferences.ts';
  import Card from '../../ui/Card.svelte';
  import NumberField from '../../ui/NumberField.svelte';
  import SelectField from '../../ui/SelectField.svelte';
  import { attempt } from '../../ui/toasts.svelte.ts';
  import { termText } from '../book/term-text.ts';

  const CHOICES = ['frequency', 'amortization', 'dayCount'] as const;
  const CLAUSES = CLAUSE_PRESETS.map(({ name, label }) => ({ value: name, label }));
  const BEHAVIOURS = PRESET_KEYS.map((value) => ({ value, label: PRESET_NAMES[value] }));

  const { usualTerms, usualBehaviour } = $derived(preferences.value);
  // On its own, so that saving another field leaves the typing in this one alone.
  const termMonths = $derived(usualTerms.termMonths);

  function change(field: keyof UsualTerms, value: string | number): void {
    const what = `the change of the default for ${LOAN_FIELDS[field].label}`;
    void attempt(() => choose((stored) => ({ usualTerms: { ...stored.usualTerms, [field]: value } }), what));
  }
</script>

<Card title="Defaults" subtitle="What a new quote or loan starts with. Stored loans and imports are unaffected.">
  <div class="fields">
    <NumberField
      label={LOAN_FIELDS.termMonths.label}
      unit="months"
      integer
      required
      min={1}
      max={MOST_MONTHS}
      value={termMonths}
      onchange={(months: number | undefined) => months !== undefined && change('termMonths', months)}
    />
    {#each CHOICES as field (field)}
      {@const { label, help, choices = [] } = LOAN_FIELDS[field]}
      <SelectField
        {label}
        {help}
        options={choices.map((value) => ({ value, label: termText(field, value) }))}
        value={usualTerms[field]}
        onchange={(value: string) => change(field, value)}
      />
    {/each}
    <SelectField
      wide
      label={LOAN_FIELDS.prepayment.label}
      options={CLAUSES}
      value={usualTerms.prepayment}
      onchange={(name: string) => change('prepayment', name)}
    />
    <SelectField
      wide
      label="Kind of borrower"
      note="New portfolios and rate sheets take it too. The presets are assumptions."
      options={BEHAVIOURS}
      value={usualBehaviour}
      onchange={(key: PresetKey) =>
        attempt(() => choose({ usualBehaviour: key }, 'the change of the default kind of borrower'))}
    />
  </div>
</Card>

<style>
  .fields {
    grid-template-columns: repeat(2, minmax(0, 1fr));
  }
</style>
