<script lang="ts">
  import Tooltip from './Tooltip.svelte';

  /** One headline figure. `FigureTile` fills it in for the engine's results. */
  interface Props {
    label: string;
    text: string;
    help: string;
    /** A quiet line under the figure. */
    note?: string;
    tone?: 'accent' | 'good' | 'danger';
    /** The figure is on its way, or about to be replaced. */
    pending?: boolean;
    outOfDate?: boolean;
  }

  const { label, text, help, note, tone, pending = false, outOfDate = false }: Props = $props();
  const id = $props.id();
</script>

<!-- svelte-ignore a11y_no_noninteractive_tabindex (the keyboard must reach the explanation) -->
<div
  role="group"
  tabindex="0"
  aria-label={label}
  aria-describedby={id}
  aria-busy={pending}
  style:--label-characters={label.length}
>
  <span class="label">{label}</span>
  <data class={tone} class:faded={pending || outOfDate} value={text} style:--characters={text.length}>{text}</data>
  {#if note}<span class="muted small">{note}</span>{/if}
  <Tooltip {id} text={help} />
</div>

<style>
  div {
    container-type: inline-size;
    display: grid;
    align-content: start;
    min-width: 0;
    padding: 10px 12px;
    border: 1px solid var(--border);
    border-radius: var(--radius-lg);
    background: var(--surface);
    box-shadow: var(--shadow);
  }

  .label {
    color: var(--text-muted);
    font-size: clamp(10.5px, 175cqi / var(--label-characters), var(--text-sm));
    font-weight: 520;
    line-height: 17px;
  }

  data {
    /* A long amount shrinks to fit: a figure is never cut short. */
    font-size: min(var(--text-xl), 165cqi / var(--characters));
    font-variant-numeric: tabular-nums;
    font-weight: 600;
    letter-spacing: -0.025em;
    line-height: 28px;
    white-space: nowrap;
  }

  .accent {
    color: var(--accent);
  }

  .good {
    color: var(--good);
  }

  .danger {
    color: var(--danger);
  }

  .faded {
    color: var(--text-muted);
  }
</style>
