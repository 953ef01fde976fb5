<script lang="ts">
  import type { Clause } from '../../../src-engine/loans/clauses/clause.ts';
  import type { Segment } from '../../../src-engine/loans/clauses/kind.ts';
  import { overTerm, segmentLabel, segmentMonths } from '../../../src-main/shared/labels/clauses.ts';
  import { format } from '../../lib/format.ts';

  const { clause, termMonths }: { clause: Clause; termMonths: number } = $props();
  const segments = $derived(overTerm(clause, termMonths));
  let width = $state(0);

  const inWords = (segment: Segment): string =>
    `Months ${segmentMonths(segment)}: ${segment.kind.describe(segment.size, format.share, segment.spread)}.`;
  /** Whether a segment has room for `text`, at about 7 pixels a letter. */
  const fits = ({ from, to }: Segment, text: string): boolean => ((to - from) / termMonths) * width > 7 * text.length;
</script>

<div bind:clientWidth={width} class="timeline" role="img" aria-label={segments.map(inWords).join(' ')}>
  {#each segments as segment (segment.from)}
    {@const label = segmentLabel(segment, format.share)}
    <div style:flex-grow={segment.to - segment.from} title={inWords(segment)}>
      <span class="bar {segment.kind.family}">{fits(segment, label) ? label : ''}</span>
      <span class="end muted">{fits(segment, `${segment.to} `) ? segment.to : ''}</span>
    </div>
  {/each}
</div>
<p class="muted small">
  By month from the start.
  {#if (clause.at(-1)?.to ?? 0) > termMonths}The clause runs on past maturity, where it has no effect.{/if}
</p>

<style>
  .timeline {
    display: flex;
    gap: 1px;
    margin-bottom: calc(-1 * var(--space-3));
    font-size: 11px;
    white-space: nowrap;

    > div {
      display: grid;
      flex-basis: 0;
      grid-template: 24px 18px / minmax(0, 1fr);
      min-width: 2px;
    }
  }

  .bar {
    --hue: var(--series-amber);

    border-bottom: 3px solid var(--hue);
    border-radius: 3px 3px 0 0;
    background: color-mix(in srgb, var(--hue) 22%, var(--surface));
    font-weight: 560;
    line-height: 22px;
    text-align: center;
  }

  .lockout,
  .defeasance {
    --hue: var(--series-grey);
  }

  .yieldMaintenance {
    --hue: var(--series-blue);
  }

  .open {
    --hue: var(--series-teal);
  }

  .end {
    text-align: right;
  }
</style>
