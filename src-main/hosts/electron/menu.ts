import type { ContextMenuParams, MenuItemConstructorOptions } from 'electron';

/** The native menu. A command is a hash for the renderer's address, which `go` sets. */
export function menuTemplate(go: (hash: string) => void, platform = process.platform): MenuItemConstructorOptions[] {
  const item = (label: string, hash: string, accelerator?: string): MenuItemConstructorOptions => ({
    label,
    accelerator,
    click: () => go(hash),
  });
  const separator = { type: 'separator' } as const;
  const macOS = platform === 'darwin';
  const screens = ['Portfolios', 'Quote', 'Markets', 'History', 'Analysis', 'Data', 'Settings'];
  return [
    ...(macOS ? [{ role: 'appMenu' } as const] : []),
    {
      label: '&File',
      submenu: [
        item('New Portfolio…', '#/portfolios/new', 'CmdOrCtrl+N'),
        item('Import Loans…', '#/portfolios/import', 'CmdOrCtrl+O'),
        item('Value Portfolio', '#/portfolios/value', 'CmdOrCtrl+Enter'),
        separator,
        item('Back Up and Restore…', '#/data'),
        separator,
        { role: macOS ? 'close' : 'quit' },
      ],
    },
    { role: 'editMenu' },
    {
      label: '&View',
      submenu: [
        ...screens.map((name, index) => item(name, `#/${name.toLowerCase()}`, `CmdOrCtrl+${index + 1}`)),
        separator,
        { role: 'resetZoom' },
        { role: 'zoomIn' },
        { role: 'zoomOut' },
        separator,
        { role: 'togglefullscreen' },
      ],
    },
    { role: 'windowMenu' },
    ...(macOS ? [] : [{ label: '&Help', submenu: [{ role: 'about' } as const] }]),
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
