<script lang="ts">
  import type { ComponentProps } from 'svelte';
  import { describeFigure, type FigureName } from '../../src-main/shared/labels/figures.ts';
  import { format } from '../lib/format.ts';
  import Tile from './Tile.svelte';

  interface Props extends Partial<ComponentProps<typeof Tile>> {
    name: FigureName;
    value: number | null | undefined;
    currency?: string;
  }

  const { name, value, currency, ...rest }: Props = $props();
  const { label, unit, help } = $derived(describeFigure(name, value));
</script>

<Tile {label} {help} text={format.figure(value, unit, currency)} {...rest} />
