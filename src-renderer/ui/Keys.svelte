<script lang="ts">
  import { keyNames } from '../lib/keys.ts';

  /** A key combination, such as `CmdOrCtrl+K`. */
  const { keys }: { keys: string } = $props();
</script>

<span>
  {#each keyNames(keys) as name (name)}<kbd>{name}</kbd>{/each}
</span>

<style>
  span {
    display: inline-flex;
    flex: none;
    gap: 3px;
  }

  kbd {
    min-width: 18px;
    padding: 0 4px;
    border: 1px solid var(--border-strong);
    border-radius: 4px;
    background: var(--surface);
    color: var(--text-muted);
    font: 500 11px / 16px var(--font);
    text-align: center;
    white-space: nowrap;
  }
</style>
