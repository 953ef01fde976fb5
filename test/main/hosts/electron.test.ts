import { join } from 'node:path';
import { runInNewContext } from 'node:vm';
import { expect, test, vi } from 'vitest';
import { createHandler } from '../../../src-main/api/handler.ts';
import { runElectronHost } from '../../../src-main/hosts/electron/host.ts';
import { menuTemplate } from '../../../src-main/hosts/electron/menu.ts';
import { COMMAND_EVENT } from '../../../src-main/shared/commands.ts';
import { testApplication } from '../../support/application.ts';
import { fakeDownload, fakeElectron } from '../../support/fake-electron.ts';
import { scratchFolder } from '../../support/scratch.ts';

async function started({ firstInstance = true, failure = undefined } = {}) {
  const dataDir = scratchFolder();
  const electron = fakeElectron({ firstInstance });
  const application = { handler: createHandler(testApplication().application, dataDir), close: vi.fn(async () => {}) };
  const open = vi.fn(() => (failure ? Promise.reject(failure) : Promise.resolve(application)));
  runElectronHost(electron.parts, open, ['electron', '.', `--data-dir=${dataDir}`, '--no-sandbox']);
  await electron.becomeReady();
  return { ...electron, dataDir, open, application };
}

test('the lock is taken on the data folder’s own profile, and the scheme can fetch and stream', async () => {
  const { app, protocol, dataDir, open } = await started();
  expect(app.setPath).toHaveBeenCalledWith('userData', join(dataDir, 'window'));
  expect(app.setPath).toHaveBeenCalledBefore(app.requestSingleInstanceLock);
  expect(protocol.registerSchemesAsPrivileged).toHaveBeenCalledExactlyOnceWith([
    { scheme: 'app', privileges: { standard: true, secure: true, supportFetchAPI: true, stream: true } },
  ]);
  expect(open).toHaveBeenCalledWith(expect.objectContaining({ dataFolder: dataDir }));
});

test('a request to app:// reaches the routes with its body, and comes back under the security policy', async () => {
  const { protocol, window } = await started();
  expect(protocol.handle).toHaveBeenCalledBefore(window.loadURL);
  const [scheme, handle] = protocol.handle.mock.calls[0];
  const body = JSON.stringify({ name: 'Book', currency: 'EUR' });
  const headers = { 'Content-Type': 'application/json' };
  const response = await handle(
    new Request(`${scheme}://loanwright/api/portfolios`, { method: 'POST', headers, body }),
  );
  expect(await response.json()).toMatchObject({ name: 'Book', currency: 'EUR' });
  expect(response.headers.get('Content-Security-Policy')).toContain("default-src 'none'");
});

test('on Windows, the regional format is the one that Electron reports once it is ready', async () => {
  const platform = vi.spyOn(process, 'platform', 'get').mockReturnValue('win32');
  const { open } = await started().finally(() => platform.mockRestore());
  expect(open).toHaveBeenCalledWith(expect.objectContaining({ systemLocale: 'de-DE' }));
});

test('the window fits a small screen', async () => {
  const { BrowserWindow } = await started();
  expect(BrowserWindow.mock.calls[0][0]).toMatchObject({ width: 1280, height: 672, minWidth: 1100, minHeight: 672 });
});

test('the window is sandboxed, and can neither leave nor open another', async () => {
  const { BrowserWindow, contents } = await started();
  expect(BrowserWindow.mock.calls[0][0].webPreferences).toEqual({
    sandbox: true,
    contextIsolation: true,
    nodeIntegration: false,
    spellcheck: false,
  });
  expect(contents.setWindowOpenHandler.mock.calls[0][0]()).toEqual({ action: 'deny' });
  const prevented = (url) => {
    const event = Object.assign(new Event('will-navigate', { cancelable: true }), { url });
    contents.emit('will-navigate', event);
    return event.defaultPrevented;
  };
  expect(['app://loanwright/', 'app://loanwright.example/', 'file:///tape.csv'].map(prevented)).toEqual([
    false,
    true,
    true,
  ]);
});

test('the session has no network, no dictionaries to download and no permissions', async () => {
  const { session, onBeforeRequest } = await started();
  const respond = vi.fn();
  const [{ urls }, onRequest] = onBeforeRequest.mock.calls[0];
  expect(urls.map((url) => url.split(':')[0])).toEqual(['http', 'https', 'ws', 'wss']);
  onRequest({}, respond);
  session.setPermissionRequestHandler.mock.calls[0][0]({}, 'media', respond);
  expect(respond.mock.calls).toEqual([[{ cancel: true }], [false]]);
  expect(session.setPermissionCheckHandler.mock.calls[0][0]()).toBe(false);
  expect(session.setSpellCheckerLanguages).toHaveBeenCalledWith([]);
  expect(session.setSpellCheckerEnabled).toHaveBeenCalledWith(false);
});

test('a second launch quits without touching the data, and the first comes forward', async () => {
  const second = await started({ firstInstance: false });
  expect([second.app.quit.mock.calls.length, second.open.mock.calls.length]).toEqual([1, 0]);
  const { app, window } = await started();
  app.emit('second-instance');
  expect(window.restore).toHaveBeenCalledBefore(window.focus);
});

test('data that cannot be opened gets a message box and no window', async () => {
  const { dialog, app, BrowserWindow } = await started({ failure: new Error('The disk is full.') });
  expect(dialog.showErrorBox).toHaveBeenCalledWith('Loanwright cannot start', 'The disk is full.');
  expect(app.exit).toHaveBeenCalledWith(2);
  expect(BrowserWindow).not.toHaveBeenCalled();
});

test('quitting closes the data first', async () => {
  const { app, application } = await started();
  const event = new Event('will-quit', { cancelable: true });
  app.emit('will-quit', event);
  expect(event.defaultPrevented).toBe(true);
  await vi.waitFor(() => expect(application.close).toHaveBeenCalledBefore(app.exit));
});

test('a menu command reaches the window as an event, and macOS has the menus that copy and paste need', async () => {
  const { Menu, contents } = await started();
  const items = Menu.buildFromTemplate.mock.calls[0][0].flatMap(({ submenu = [] }) => submenu);
  items.find(({ label }) => label === 'Import Loans…').click();
  const dispatchEvent = vi.fn();
  runInNewContext(contents.executeJavaScript.mock.calls[0][0], { dispatchEvent, CustomEvent });
  expect(dispatchEvent.mock.calls[0][0]).toMatchObject({ type: COMMAND_EVENT, detail: 'importLoans' });
  expect(items.flatMap(({ accelerator }) => accelerator ?? [])).not.toContain('?');
  expect(menuTemplate(vi.fn(), 'darwin').map(({ role }) => role)).toEqual(
    expect.arrayContaining(['appMenu', 'editMenu']),
  );
});

test('a save dialog names the kind of file, and only a save that fails is reported, once', async () => {
  const { session, dialog } = await started();
  const offered = (name, ...events) => {
    const item = fakeDownload(name, `/reports/${name}`);
    session.emit('will-download', {}, item);
    for (const [event, state] of events) item.emit(event, {}, state);
    return item.setSaveDialogOptions.mock.calls[0][0];
  };
  expect(offered('Farms 1.5.xlsx', ['updated', 'progressing'], ['done', 'completed'])).toEqual({
    title: 'Save Excel workbook',
    filters: [
      { name: 'Excel workbook', extensions: ['xlsx'] },
      { name: 'All files', extensions: ['*'] },
    ],
  });
  expect(offered('a.constructor', ['done', 'cancelled']).title).toBe('Save file');
  expect(dialog.showErrorBox).not.toHaveBeenCalled();
  offered('Farms.pdf', ['updated', 'interrupted'], ['done', 'interrupted']);
  expect(dialog.showErrorBox).toHaveBeenCalledExactlyOnceWith(
    'The file was not saved',
    expect.stringContaining('/reports/Farms.pdf could not be written'),
  );
});

test('a right click offers editing in a field, copying of a selection, and nothing elsewhere', async () => {
  const { contents, Menu, menu } = await started();
  const offered = (isEditable, editFlags) => {
    Menu.buildFromTemplate.mockClear();
    contents.emit('context-menu', {}, { isEditable, editFlags });
    return Menu.buildFromTemplate.mock.calls[0]?.[0].flatMap(({ role, enabled }) =>
      role && enabled !== false ? role : [],
    );
  };
  const inEmptyField = { canCut: false, canCopy: false, canPaste: true, canSelectAll: false };
  expect([offered(true, inEmptyField), offered(false, { canCopy: true }), offered(false, { canCopy: false })]).toEqual([
    ['paste'],
    ['copy'],
    undefined,
  ]);
  expect(menu.popup).toHaveBeenCalledTimes(2);
});
