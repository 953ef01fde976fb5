<script lang="ts" module>
  import {
    BarController,
    BarElement,
    CategoryScale,
    Chart,
    type ChartConfiguration,
    Filler,
    LinearScale,
    LineController,
    LineElement,
    PointElement,
    Tooltip,
  } from 'chart.js';
  import { shownTheme } from '../lib/theme.svelte.ts';
  import { type LegendEntry, token, tokenOf } from './theme.ts';

  Chart.register(BarController, BarElement, LineController, LineElement, PointElement);
  Chart.register(CategoryScale, LinearScale, Filler, Tooltip);
  Chart.defaults.font.size = 11;
  Chart.defaults.animation = false;
  Chart.defaults.maintainAspectRatio = false;
</script>

<script lang="ts">
  /** The one place where chart.js meets the page: theme, size, legend, and the figures for screen readers. */
  interface Props {
    label: string;
    /** Called again whenever what it reads changes, or the theme does. It must return fresh, plain data. */
    configure: () => ChartConfiguration<'line'> | ChartConfiguration<'bar'>;
    legend: readonly LegendEntry[];
    /** What the chart shows, in words: one line for each series. */
    readings: readonly string[];
    height?: number;
  }

  const { label, configure, legend, readings, height = 200 }: Props = $props();
  let fontsReady = $state(false);
  void document.fonts.ready.then(() => (fontsReady = true));

  function draw(canvas: HTMLCanvasElement, looks: unknown): (() => void) | undefined {
    if (!looks) return undefined;
    Chart.defaults.font.family = token('font');
    const chart = new Chart<'line' | 'bar', unknown[]>(canvas, configure());
    return () => chart.destroy();
  }
</script>

<figure>
  <div class="plot" role="img" aria-label={label} style:min-height="{height}px">
    <div>
      <canvas {@attach (canvas: HTMLCanvasElement) => draw(canvas, fontsReady && shownTheme())}></canvas>
    </div>
  </div>
  {#if legend.length > 1}
    <div class="legend muted" aria-hidden="true">
      {#each legend as { label, tone, mark }, index (index)}
        <span><i class={mark} style:color="var(--{tokenOf(tone)})"></i>{label}</span>
      {/each}
    </div>
  {/if}
  <figcaption class="visually-hidden">
    {#each readings as reading, index (index)}<p>{reading}</p>{/each}
  </figcaption>
</figure>

<style>
  figure {
    position: relative;
    display: flex;
    flex: 1;
    flex-direction: column;
    gap: var(--space-1);
    min-width: 0;
  }

  .plot {
    position: relative;
    flex: 1;
  }

  /* Out of the flow, so that the canvas follows its box and never props it open. */
  .plot > div {
    position: absolute;
    inset: 0;
  }

  .legend {
    display: flex;
    flex-wrap: wrap;
    justify-content: center;
    gap: 0 var(--space-3);
    font-size: 11.5px;
  }

  span {
    display: inline-flex;
    align-items: center;
    gap: 5px;
  }

  .line,
  .dashed {
    width: 14px;
    border-top: 2px solid;
  }

  .dashed {
    border-top-style: dashed;
  }

  .box,
  .band {
    width: 9px;
    height: 9px;
    border-radius: 2px;
    background: currentcolor;
  }

  .band {
    opacity: 0.35;
  }
</style>
