<script lang="ts">
  import { COMMAND_NAMES, type CommandName, COMMANDS, SCREEN_COMMANDS } from '../../src-main/shared/commands.ts';
  import Dialog from '../ui/Dialog.svelte';
  import Keys from '../ui/Keys.svelte';

  const { onclose }: { onclose: () => void } = $props();

  type Shortcut = readonly [does: string, ...keys: string[]];

  const shortcutsOf = (names: readonly CommandName[]): Shortcut[] =>
    names.map((name) => COMMANDS[name]).flatMap(({ label, keys }) => (keys ? [[label, keys]] : []));

  const GROUPS: Readonly<Record<string, readonly Shortcut[]>> = {
    Commands: [
      ...shortcutsOf(COMMAND_NAMES.filter((name) => !SCREEN_COMMANDS.some((screen) => screen === name))),
      ['Undo', 'CmdOrCtrl+Z'],
      ['Redo', 'CmdOrCtrl+Shift+Z'],
      ['Close a dialog or menu', 'Esc'],
    ],
    'Go to': shortcutsOf(SCREEN_COMMANDS),
    'In the table of loans': [
      ['Move', '↑', '↓', 'Page Up', 'Page Down'],
      ['First or last row', 'Home', 'End'],
      ['Open the loan, or fold the group', 'Enter'],
      ['Select the loan', 'Space'],
      ['Select while moving', 'Shift+↑', 'Shift+↓'],
      ['Select all', 'CmdOrCtrl+A'],
      ['Select none', 'Esc'],
      ['Delete the selection', 'Delete'],
    ],
  };
</script>

<Dialog title="Keyboard shortcuts" description="An open dialog must be closed first." size="large" {onclose}>
  <div class="columns">
    {#each Object.entries(GROUPS) as [title, shortcuts] (title)}
      <section>
        <h3>{title}</h3>
        <dl>
          {#each shortcuts as [does, ...combinations] (does)}
            <div>
              <dt>{does}</dt>
              <dd>
                {#each combinations as keys (keys)}<Keys {keys} />{/each}
              </dd>
            </div>
          {/each}
        </dl>
      </section>
    {/each}
  </div>
</Dialog>

<style>
  .columns {
    --column: 260px;

    gap: var(--space-5);
  }

  dl > div,
  dd {
    display: flex;
    align-items: center;
    justify-content: space-between;
    gap: var(--space-2);
  }

  dl > div {
    padding-block: 5px;
    border-bottom: 1px solid var(--border);
  }
</style>
