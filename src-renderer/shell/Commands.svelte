<script lang="ts">
  import { on } from 'svelte/events';
  import { COMMAND_EVENT, COMMAND_NAMES, type CommandName, COMMANDS } from '../../src-main/shared/commands.ts';
  import { isPressed } from '../lib/keys.ts';
  import ExportProgress from '../screens/export/ExportProgress.svelte';
  import { exporter, overlay, runCommand } from './commands.svelte.ts';
  import SearchDialog from './search/SearchDialog.svelte';
  import ShortcutsDialog from './ShortcutsDialog.svelte';

  /** Takes commands from the keyboard and the native menu, and shows what they open. */
  function take(name: CommandName): void {
    // Leaving the screen would lose what a dialog holds.
    if (document.querySelector('dialog[open]')) return;
    // A field saves its typing when it is left. A dialog takes the focus itself, and gives it back.
    const opensDialog = name === 'search' || name === 'shortcuts';
    if (!opensDialog && document.activeElement instanceof HTMLElement) document.activeElement.blur();
    runCommand(name);
  }

  function onkeydown(event: KeyboardEvent): void {
    const name = COMMAND_NAMES.find((some) => COMMANDS[some].keys && isPressed(COMMANDS[some].keys, event));
    if (name === undefined) return;
    // This also keeps the native menu from running it a second time.
    event.preventDefault();
    if (!event.repeat) take(name);
  }

  $effect(() => on(window, COMMAND_EVENT, (event) => take((event as CustomEvent<CommandName>).detail)));

  const onclose = (): void => (overlay.shown = undefined);
</script>

<svelte:window {onkeydown} />

{#if overlay.shown === 'search'}
  <SearchDialog {onclose} />
{:else if overlay.shown === 'shortcuts'}
  <ShortcutsDialog {onclose} />
{/if}
<ExportProgress {exporter} />
