import { EventEmitter } from 'node:events';
import type * as Electron from 'electron';
import { vi } from 'vitest';
import type { ElectronParts } from '../../src-main/hosts/electron/host.ts';

/**
 * The parts of Electron that the host uses. Each member's name and type are checked against Electron's declarations,
 * and a call that Electron allows only before or only after `ready` throws at the wrong time.
 */
export function fakeElectron({ firstInstance = true }) {
  const events = new EventEmitter();
  let isReady = false;
  const only = <Call extends (...args: never[]) => unknown>(when: 'before' | 'after', result?: ReturnType<Call>) =>
    vi.fn<Call>((() => {
      if (isReady !== (when === 'after')) throw new Error(`Electron allows this only ${when} it is ready.`);
      return result;
    }) as Call);

  const app = Object.assign(events, {
    setPath: only<Electron.App['setPath']>('before'),
    requestSingleInstanceLock: only<Electron.App['requestSingleInstanceLock']>('before', firstInstance),
    whenReady: () => new Promise<void>((resolve) => events.once('ready', resolve)),
    getSystemLocale: only<Electron.App['getSystemLocale']>('after', 'de-DE'),
    quit: vi.fn<Electron.App['quit']>(),
    exit: vi.fn<Electron.App['exit']>(),
  } satisfies Partial<Electron.App>);
  const protocol = {
    registerSchemesAsPrivileged: only<Electron.Protocol['registerSchemesAsPrivileged']>('before'),
    handle: only<Electron.Protocol['handle']>('after'),
  } satisfies Partial<Electron.Protocol>;
  const onBeforeRequest = vi.fn<Electron.WebRequest['onBeforeRequest']>();
  const session = Object.assign(new EventEmitter(), {
    setSpellCheckerLanguages: vi.fn(),
    setSpellCheckerEnabled: vi.fn(),
    setPermissionRequestHandler: vi.fn(),
    setPermissionCheckHandler: vi.fn(),
    webRequest: { onBeforeRequest } as unknown as Electron.WebRequest,
  } satisfies Partial<Electron.Session>);
  const contents = Object.assign(new EventEmitter(), {
    setWindowOpenHandler: vi.fn(),
    executeJavaScript: vi.fn(),
  } satisfies Partial<Electron.WebContents>);
  const window = {
    loadURL: only<Electron.BrowserWindow['loadURL']>('after', Promise.resolve()),
    webContents: contents as unknown as Electron.WebContents,
    isDestroyed: () => false,
    isMinimized: () => true,
    restore: vi.fn(),
    focus: vi.fn(),
  } satisfies Partial<Electron.BrowserWindow>;
  const BrowserWindow = vi.fn(function () {
    app.emit('web-contents-created', {}, contents);
    return window;
  });
  const menu = { popup: vi.fn() } satisfies Partial<Electron.Menu>;
  const Menu = {
    buildFromTemplate: vi.fn(() => menu as unknown as Electron.Menu),
    setApplicationMenu: only<typeof Electron.Menu.setApplicationMenu>('after'),
  } satisfies Partial<typeof Electron.Menu>;
  const dialog = { showErrorBox: vi.fn() } satisfies Partial<Electron.Dialog>;
  const nativeTheme = { shouldUseDarkColors: false } satisfies Partial<Electron.NativeTheme>;
  const laptop = { workAreaSize: { width: 1280, height: 672 } } as Electron.Display;
  const screen = {
    getPrimaryDisplay: only<Electron.Screen['getPrimaryDisplay']>('after', laptop),
  } satisfies Partial<Electron.Screen>;

  const parts = { app, protocol, BrowserWindow, Menu, dialog, nativeTheme, screen };
  return {
    ...parts,
    parts: parts as unknown as ElectronParts,
    session,
    onBeforeRequest,
    contents,
    menu,
    window,
    async becomeReady() {
      isReady = true;
      app.emit('session-created', session);
      app.emit('ready');
      await new Promise(setImmediate);
    },
  };
}

/** A file that the window offers, on its way to `path`. */
export function fakeDownload(name: string, path = '') {
  return Object.assign(new EventEmitter(), {
    getFilename: () => name,
    getSavePath: () => path,
    setSaveDialogOptions: vi.fn<Electron.DownloadItem['setSaveDialogOptions']>(),
  } satisfies Partial<Electron.DownloadItem>);
}
