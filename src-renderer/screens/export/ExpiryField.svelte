<script lang="ts">
  import { todaysDate } from '../../lib/today.ts';
  import DateField from '../../ui/DateField.svelte';

  let { value = $bindable() }: { value: string | undefined } = $props();
</script>

<DateField
  label="Offer holds until"
  note={value !== undefined && value < todaysDate() ? 'That date has passed.' : 'The term sheet states this date.'}
  required
  bind:value
/>
