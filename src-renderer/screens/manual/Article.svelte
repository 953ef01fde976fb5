<script lang="ts">
  import type { ManualPage } from './render.ts';

  /** One page of the manual, scrolled to `heading` or else to its top. */
  const { page, heading }: { page: ManualPage; heading: string | undefined } = $props();

  function scroll(article: HTMLElement): () => void {
    const target = heading === undefined ? null : article.querySelector(`#${CSS.escape(heading)}`);
    const show = (): void => (target ?? article).scrollIntoView();
    show();
    // A picture that arrives later pushes the heading down.
    article.addEventListener('load', show, { capture: true });
    return () => article.removeEventListener('load', show, { capture: true });
  }
</script>

{#key page}
  <!-- eslint-disable-next-line svelte/no-at-html-tags -- It is the application's own manual, and holds no user's text. -->
  <article {@attach scroll}>{@html page.html}</article>
{/key}

<style>
  article {
    padding: var(--space-3) 28px var(--space-5);
    border: 1px solid var(--border);
    border-radius: var(--radius-lg);
    background: var(--surface);
    font-size: 14px;
    line-height: 1.6;
    overflow-wrap: break-word;
    scroll-margin-top: var(--space-4);
  }

  article :global {
    :is(p, ul, ol, pre, table) {
      margin: var(--space-3) 0;
    }

    :is(ul, ol) {
      padding-left: 22px;
    }

    li + li {
      margin-top: var(--space-1);
    }

    :is(h2, h3, h4) {
      margin-top: var(--space-5);
      line-height: 1.3;
      scroll-margin-top: var(--space-4);
    }

    h2 {
      font-size: 17px;
    }

    img {
      max-width: 100%;
      border: 1px solid var(--border);
      border-radius: var(--radius);
    }

    code {
      padding: 1px 4px;
      border-radius: 4px;
      background: var(--surface-hover);
      font-size: 12.5px;
    }

    pre {
      padding: var(--space-2) var(--space-3);
      border-radius: var(--radius);
      background: var(--surface-hover);
      white-space: pre-wrap;

      code {
        padding: 0;
      }
    }

    table {
      width: 100%;
      border-collapse: collapse;
      font-size: var(--text-md);
      font-variant-numeric: tabular-nums;
      line-height: 1.45;
    }

    :is(th, td) {
      padding: 5px var(--space-3) 5px 0;
      border-bottom: 1px solid var(--border);
      vertical-align: top;
    }

    th {
      color: var(--text-muted);
      font-weight: 560;

      &:not([align]) {
        text-align: left;
      }
    }
  }
</style>
