import { join } from 'node:path';
import { parseArgs } from 'node:util';
import type * as Electron from 'electron';
import type { openApplication, OpenApplication } from '../../application.ts';
import { errorMessage } from '../../errors.ts';
import { COMMAND_EVENT, type CommandName } from '../../shared/commands.ts';
import { makePrivateFolder } from '../../store/folder/privacy.ts';
import { EXIT } from '../cli/terminal.ts';
import { dataFolder } from '../data-location.ts';
import { RENDERER_FOLDER, WINDOW_SHOWN, WORKER_PATH } from '../installation.ts';
import { systemLocale } from '../system-locale.ts';
import { offerToSave } from './downloads.ts';
import { contextMenuTemplate, menuTemplate } from './menu.ts';

/** Passed in, so that the wiring can be tested where Electron's binary is absent. */
export type ElectronParts = Pick<
  typeof Electron,
  'app' | 'BrowserWindow' | 'dialog' | 'Menu' | 'nativeTheme' | 'protocol' | 'screen'
>;

const HOME = 'app://loanwright/';
const NETWORK = ['http://*/*', 'https://*/*', 'ws://*/*', 'wss://*/*'];

function closeOff(session: Electron.Session): void {
  // Without these two, Chromium downloads dictionaries even where spellchecking is off.
  session.setSpellCheckerLanguages([]);
  session.setSpellCheckerEnabled(false);
  session.webRequest.onBeforeRequest({ urls: NETWORK }, (_, respond) => respond({ cancel: true }));
  session.setPermissionRequestHandler((_contents, _permission, respond) => respond(false));
  session.setPermissionCheckHandler(() => false);
}

function confine(contents: Electron.WebContents): void {
  contents.setWindowOpenHandler(() => ({ action: 'deny' }));
  contents.on('will-navigate', (event) => {
    if (!event.url.startsWith(HOME)) event.preventDefault();
  });
}

/** Node gives an `app:` address no origin, so the handler gets the same request at an `http:` one. */
function overHttp({ url, method, headers, body, signal }: Request): Request {
  const init = { method, headers, body, signal, duplex: 'half' };
  return new Request(url.replace(/^app:/, 'http:'), init);
}

function openWindow({ BrowserWindow, Menu, nativeTheme, screen }: ElectronParts): Electron.BrowserWindow {
  // Windows and Linux let a window reach beyond the screen, where a laptop would hide a dialog's buttons.
  const { width, height } = screen.getPrimaryDisplay().workAreaSize;
  const window = new BrowserWindow({
    title: 'Loanwright',
    width: Math.min(1440, width),
    height: Math.min(900, height),
    minWidth: Math.min(1100, width),
    minHeight: Math.min(700, height),
    backgroundColor: nativeTheme.shouldUseDarkColors ? '#12161c' : '#f5f6f8',
    webPreferences: { sandbox: true, contextIsolation: true, nodeIntegration: false, spellcheck: false },
  });
  const run = (name: CommandName): void =>
    void window.webContents.executeJavaScript(
      `dispatchEvent(new CustomEvent('${COMMAND_EVENT}', { detail: '${name}' }))`,
    );
  Menu.setApplicationMenu(Menu.buildFromTemplate(menuTemplate(run)));
  window.webContents.on('context-menu', (_, clicked) => {
    const items = contextMenuTemplate(clicked);
    if (items.length > 0) Menu.buildFromTemplate(items).popup({ window });
  });
  window.webContents.once('did-finish-load', () => console.log(WINDOW_SHOWN));
  // This rejects if the user closes the window before it has loaded, which is no fault.
  window.loadURL(HOME).catch(() => undefined);
  return window;
}

/** Call this as the main module loads: what comes before `whenReady` must run before Electron is ready. */
export function runElectronHost(electron: ElectronParts, open: typeof openApplication, args: string[]): void {
  const { app, dialog, protocol } = electron;
  const named = parseArgs({ args, options: { 'data-dir': { type: 'string' } }, strict: false }).values['data-dir'];
  const folder = dataFolder(typeof named === 'string' ? named : undefined);
  let application: OpenApplication | undefined;
  let window: Electron.BrowserWindow | undefined;

  function refuse(error: unknown): void {
    dialog.showErrorBox('Loanwright cannot start', errorMessage(error));
    app.exit(EXIT.badInput);
  }

  async function start(): Promise<void> {
    const { handler } = (application = await open({
      dataFolder: folder,
      workerPath: WORKER_PATH,
      rendererFolder: RENDERER_FOLDER,
      systemLocale: systemLocale(app.getSystemLocale()),
    }));
    protocol.handle('app', (request) => handler(overHttp(request)));
    window = openWindow(electron);
  }

  try {
    // The single-instance lock belongs to `userData`, so each data folder gets one of its own.
    for (const path of [folder, join(folder, 'window')]) makePrivateFolder(path);
    app.setPath('userData', join(folder, 'window'));
  } catch {
    // Opening the application meets the same trouble with the folder, and puts it in words.
  }
  if (!app.requestSingleInstanceLock()) {
    app.quit();
    return;
  }
  protocol.registerSchemesAsPrivileged([
    { scheme: 'app', privileges: { standard: true, secure: true, supportFetchAPI: true, stream: true } },
  ]);
  app.on('session-created', (session) => {
    closeOff(session);
    session.on('will-download', (_, item) => offerToSave(item, dialog));
  });
  app.on('web-contents-created', (_, contents) => confine(contents));
  app.on('second-instance', () => {
    if (window === undefined || window.isDestroyed()) return;
    if (window.isMinimized()) window.restore();
    window.focus();
  });
  app.on('window-all-closed', () => app.quit());
  app.on('will-quit', (event) => {
    if (application === undefined) return;
    event.preventDefault();
    void application.close().finally(() => app.exit(EXIT.done));
  });
  // Awaiting this at the top of an ES module would deadlock.
  app.whenReady().then(start).catch(refuse);
}
