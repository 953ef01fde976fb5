<script lang="ts">
  import Checkbox from '../../ui/Checkbox.svelte';
  import DateField from '../../ui/DateField.svelte';
  import NumberField from '../../ui/NumberField.svelte';
  import SelectField from '../../ui/SelectField.svelte';
  import TextField from '../../ui/TextField.svelte';
  import type { Question } from './questions.ts';

  interface Props {
    question: Question;
    /** Undefined while it is left to the reader. */
    answer: unknown;
    ratings: readonly string[];
    error: string | undefined;
  }

  let { question, answer = $bindable(), ratings, error }: Props = $props();
  const field = $derived({ label: question.label, help: question.help, error });
  const text = (): string | undefined => (typeof answer === 'string' ? answer : undefined);
  const set = (value: unknown): void => void (answer = value);
  const unsaid = $derived(question.kind === 'choice' ? question.unsaid : 'BBB, or the first');
  const options = $derived([
    ...(unsaid === undefined ? [] : [{ value: undefined, label: unsaid }]),
    ...(question.kind === 'choice'
      ? Object.entries(question.choices).map(([value, label]) => ({ value, label }))
      : ratings.map((value) => ({ value, label: value }))),
  ]);
</script>

{#if question.kind === 'number'}
  <NumberField {...question} {error} bind:value={() => (typeof answer === 'number' ? answer : undefined), set} />
{:else if question.kind === 'date'}
  <DateField {...field} bind:value={text, set} />
{:else if question.kind === 'currency'}
  <TextField
    {...field}
    maxlength={3}
    placeholder="As the file shows"
    bind:value={text, (code: string | undefined) => set(code ? code.toUpperCase() : undefined)}
  />
{:else if question.kind === 'tick'}
  <Checkbox {...field} wide bind:checked={() => answer === true, set} />
{:else}
  <SelectField {...field} {options} bind:value={text, set} />
{/if}
