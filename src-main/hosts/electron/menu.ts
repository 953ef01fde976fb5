import type { ContextMenuParams, MenuItemConstructorOptions } from 'electron';
import { type CommandName, COMMANDS, SCREEN_COMMANDS } from '../../shared/commands.ts';

/** The native menu. `run` hands a command to the window. */
export function menuTemplate(
  run: (name: CommandName) => void,
  platform = process.platform,
): MenuItemConstructorOptions[] {
  const item = (name: CommandName, label = COMMANDS[name].label): MenuItemConstructorOptions => {
    const { keys } = COMMANDS[name];
    // The menu would take a character on its own away from the fields.
    return { label, accelerator: keys?.length === 1 ? undefined : keys, click: () => run(name) };
  };
  const separator = { type: 'separator' } as const;
  const macOS = platform === 'darwin';
  return [
    ...(macOS ? [{ role: 'appMenu' } as const] : []),
    {
      label: '&File',
      submenu: [
        item('newPortfolio', 'New Portfolio…'),
        item('importLoans', 'Import Loans…'),
        item('value', 'Value Portfolio'),
        separator,
        { label: 'Back Up and Restore…', click: () => run('data') },
        separator,
        { role: macOS ? 'close' : 'quit' },
      ],
    },
    { role: 'editMenu' },
    {
      label: '&View',
      submenu: [
        item('search', 'Search…'),
        separator,
        ...SCREEN_COMMANDS.map((name) => item(name)),
        separator,
        { role: 'resetZoom' },
        { role: 'zoomIn' },
        { role: 'zoomOut' },
        separator,
        { role: 'togglefullscreen' },
      ],
    },
    { role: 'windowMenu' },
    {
      role: 'help',
      label: '&Help',
      submenu: [
        item('manual'),
        item('shortcuts', 'Keyboard Shortcuts'),
        ...(macOS ? [] : [separator, { role: 'about' } as const]),
      ],
    },
  ];
}

/** For a right click: editing in a field, copying of selected text, and nothing elsewhere. */
export function contextMenuTemplate({
  isEditable,
  editFlags,
}: Pick<ContextMenuParams, 'isEditable' | 'editFlags'>): MenuItemConstructorOptions[] {
  if (!isEditable) return editFlags.canCopy ? [{ role: 'copy' }] : [];
  return [
    { role: 'cut', enabled: editFlags.canCut },
    { role: 'copy', enabled: editFlags.canCopy },
    { role: 'paste', enabled: editFlags.canPaste },
    { type: 'separator' },
    { role: 'selectAll', enabled: editFlags.canSelectAll },
  ];
}
