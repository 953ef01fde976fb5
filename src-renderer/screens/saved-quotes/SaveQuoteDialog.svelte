<script lang="ts">
  import { untrack } from 'svelte';
  import type { Question } from '../../../src-main/api/quote-request.ts';
  import { plainText } from '../../../src-main/shared/parse/words.ts';
  import { LONGEST_BORROWER, LONGEST_VARIANT } from '../../../src-main/shared/saved-quote.ts';
  import type { QuoteSummary } from '../../../src-main/store/quotes.ts';
  import { fieldOf } from '../../lib/errors.ts';
  import { format } from '../../lib/format.ts';
  import { Latest } from '../../lib/latest.svelte.ts';
  import { savedQuotes } from '../../state/lists.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import Dialog from '../../ui/Dialog.svelte';
  import Notice from '../../ui/Notice.svelte';
  import TextField from '../../ui/TextField.svelte';
  import ExpiryField from '../export/ExpiryField.svelte';
  import { faultOf } from '../quote/draft.ts';
  import { saveQuote, unusedVariantName, variantsOf } from './actions.ts';

  interface Props {
    question: Question;
    madeUp: boolean;
    expires: string | undefined;
    onsaved: (quote: QuoteSummary) => void;
    onclose: () => void;
  }

  const { question, madeUp, expires: offered, onsaved, onclose }: Props = $props();
  const saving = new Latest<undefined>();
  let typed = $state(untrack(() => question.loan.borrower ?? ''));
  let name = $state('');
  let expires = $derived(offered);

  const borrower = $derived(typed.trim());
  const others = $derived(variantsOf(borrower));
  const alike = $derived(
    savedQuotes.value?.find((quote) => plainText(quote.borrower) === plainText(borrower))?.borrower,
  );
  const usualName = $derived(unusedVariantName(borrower, (count) => `Variant ${others.length + count}`));
  const replaced = $derived(others.find((other) => other.name === name.trim()));
  const borrowerNote = $derived.by(() => {
    if (others.length > 0) return `It will stand beside ${format.count(others.length, 'saved variant')}.`;
    return alike && `There are quotes for “${alike}”. Spell it the same to put this one beside them.`;
  });
  const borrowerError = $derived(fieldOf(saving.error) === 'borrower' ? 'Give the borrower’s name.' : undefined);

  function save(): void {
    if (saving.pending || expires === undefined || replaced?.booking) return;
    const quote = { ...question, madeUp, borrower, name: name.trim() || usualName, expires };
    const before = replaced;
    void saving.run(async () => {
      onsaved(await saveQuote(quote, before));
      onclose();
    });
  }
</script>

<Dialog
  title="Save quote"
  description="It keeps its terms, its figures and a copy of its market."
  {onclose}
  onsubmit={save}
>
  <TextField
    label="Borrower’s name"
    required
    maxlength={LONGEST_BORROWER}
    note={borrowerNote}
    error={borrowerError}
    bind:value={typed}
  />
  <TextField
    label="Variant"
    placeholder={usualName}
    maxlength={LONGEST_VARIANT}
    note={replaced && !saving.pending
      ? 'This takes the place of the saved variant of that name.'
      : 'A name for these terms, such as “No penalty”.'}
    error={replaced?.booking ? 'The variant of that name is booked. Choose another name.' : undefined}
    bind:value={name}
  />
  <ExpiryField bind:value={expires} />
  {#if saving.error && !borrowerError}<Notice tone="danger">{faultOf(saving.error).message}</Notice>{/if}
  {#snippet footer()}
    <Button onclick={onclose}>Cancel</Button>
    <Button type="submit" variant="primary" disabled={saving.pending}>{replaced ? 'Replace' : 'Save'}</Button>
  {/snippet}
</Dialog>
