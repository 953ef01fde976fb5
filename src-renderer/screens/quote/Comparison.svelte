<script lang="ts">
  import type { FairRates } from '../../../src-engine/pricing/results.ts';
  import { BLANK } from '../../../src-main/shared/format.ts';
  import { FIGURES } from '../../../src-main/shared/labels/figures.ts';
  import { fairFigures } from '../../../src-main/shared/labels/rates.ts';
  import { format } from '../../lib/format.ts';
  import Card from '../../ui/Card.svelte';
  import Explained from '../../ui/Explained.svelte';
  import Table from '../../ui/Table.svelte';
  import type { Column } from '../../ui/types.ts';

  interface Row extends FairRates {
    readonly name: string;
    readonly label: string;
    readonly optionValue: number;
    readonly price: number;
    readonly value?: number;
  }

  /** The same loan with one thing changed in each row. A row's name gives a draft that change; a booked loan's only opens a copy. */
  interface Props {
    title: string;
    subtitle: string;
    heading: string;
    rows: readonly Row[];
    /** The last column. */
    figure: 'price' | 'value';
    /** The name of the row that is the loan as it stands, if any is. */
    current: string | undefined;
    /** Of the loan as it stands. */
    own: FairRates;
    isBooked: boolean;
    onchoose: (name: string) => void;
  }

  const { title, subtitle, heading, rows, figure, current, own, isBooked, onchoose }: Props = $props();
  const { fair } = $derived(fairFigures(own));

  const TRY: Column<Row> = { label: 'On a copy', help: 'This loan stays as it is.', numeric: true };

  function against(row: Row): string {
    if (row.name === current) return 'as now';
    const [level, now] = [row[fair], own[fair]];
    return typeof level === 'number' && typeof now === 'number' ? `${format.signed((level - now) * 1e4)} bp` : BLANK;
  }

  const columns: Column<Row>[] = $derived([
    {
      label: heading,
      ...(isBooked ? { text: ({ label }: Row) => label } : { help: 'Choose one to give it to the loan.' }),
    },
    { ...FIGURES[fair], numeric: true },
    { label: 'Change', help: 'How much more to charge than with the present terms.', numeric: true, text: against },
    { ...FIGURES.optionValue, numeric: true, text: (row: Row) => format.money(row.optionValue) },
    { ...FIGURES[figure], numeric: true, text: (row: Row) => format.figure(row[figure], FIGURES[figure].unit) },
    ...(isBooked ? [TRY] : []),
  ]);
</script>

<Card {title} {subtitle} flush>
  <Table label={title} {columns} {rows} highlight={({ name }: Row) => name === current}>
    {#snippet cell(row: Row, column: Column<Row>)}
      {@const rate = row[fair] === null ? 'None' : format.percent(row[fair])}
      {#if column === TRY}
        <button type="button" class="link" aria-label="Try {row.label} in Quote" onclick={() => onchoose(row.name)}>
          Try in Quote
        </button>
      {:else if !column.numeric}
        <button type="button" class="link" onclick={() => onchoose(row.name)}>{row.label}</button>
      {:else if row.fairRateNote}
        <Explained help={row.fairRateNote}>{rate}</Explained>
      {:else}
        {rate}
      {/if}
    {/snippet}
  </Table>
</Card>
