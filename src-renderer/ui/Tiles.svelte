<script lang="ts">
  import type { Snippet } from 'svelte';

  const { children }: { children: Snippet } = $props();
</script>

<div class="room"><div class="tiles">{@render children()}</div></div>

<style>
  .room {
    container-type: inline-size;
  }

  .tiles {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(128px, 1fr));
    gap: var(--space-3);
  }

  /* Six tiles that do not fit in one row take two equal ones. */
  @container (408px <= width < 828px) {
    .tiles:has(> :global(:nth-child(6):last-child)) {
      grid-template-columns: repeat(3, 1fr);
    }
  }

  /* In one row of six, a tile with a long label takes room from the others. */
  @container (width >= 828px) {
    .tiles:has(> :global(:nth-child(6):last-child)) {
      grid-template-columns: repeat(6, 1fr);

      > :global(*) {
        min-width: calc(var(--label-characters) * 6px + 26px);
      }
    }
  }
</style>
