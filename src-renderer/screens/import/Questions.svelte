<script lang="ts">
  import type { Answer } from '../../../src-main/importers/tape/findings.ts';
  import type { ImportPreview } from '../../../src-main/services/importing.ts';
  import Button from '../../ui/Button.svelte';
  import Notice from '../../ui/Notice.svelte';
  import SelectField from '../../ui/SelectField.svelte';
  import type { ImportDraft } from './draft.svelte.ts';
  import FillField from './FillField.svelte';

  /** What the file leaves open, each with the means to settle it. */
  interface Props {
    draft: ImportDraft;
    preview: ImportPreview;
    ratings: readonly string[];
    /** Shows the statuses. Undefined while they are shown. */
    onstatuses: (() => void) | undefined;
  }

  const { draft, preview, ratings, onstatuses }: Props = $props();
  const columns = $derived((preview.sheet?.columns ?? []).map(({ label }) => ({ value: label, label })));

  function answer({ options }: Answer): void {
    if (options.sheet === draft.options.sheet) draft.change(options);
    else draft.relocate({ sheet: options.sheet });
  }
</script>

{#each [...preview.questions, ...preview.doubts] as { text, answers, missing, isOfStatuses } (text)}
  {@const field = missing && draft.field(missing)}
  <Notice tone="warning">
    {text}
    {#snippet actions()}
      {#each answers as one (one.label)}<Button small disabled={draft.preview.pending} onclick={() => answer(one)}>
          {one.label}
        </Button>{/each}
      {#if onstatuses && isOfStatuses}
        <Button small onclick={onstatuses}>Choose for each</Button>
      {/if}
      {#if field}
        <span class="control-box">
          <SelectField
            label="Column for {field.label}"
            hideLabel
            placeholder="Choose its column…"
            options={columns}
            value=""
            onchange={(label: string) => draft.assign(label, field.role)}
          />
        </span>
        or give all loans
        <span class="control-box"><FillField {draft} {field} {ratings} hideLabel /></span>
      {/if}
    {/snippet}
  </Notice>
{/each}

<style>
  .control-box {
    width: 190px;
  }
</style>
