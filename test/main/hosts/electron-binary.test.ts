import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, expect, test, vi } from 'vitest';
import { obtainBinary, presentBinary, runElectron } from '../../../src-main/hosts/cli/electron-binary.ts';
import { notice } from '../../../src-main/hosts/cli/terminal.ts';
import { WINDOW_SHOWN } from '../../../src-main/hosts/installation.ts';
import { scratchFolder } from '../../support/scratch.ts';

vi.mock('../../../src-main/hosts/cli/terminal.ts', async (original) => ({ ...(await original()), notice: vi.fn() }));
beforeEach(() => void notice.mockClear());
const said = () => notice.mock.calls.join('\n');

const INSTALLS = `
  fs.writeFileSync(__dirname + '/path.txt', 'electron');
  fs.writeFileSync(__dirname + '/dist/electron', '');
  fs.writeFileSync(__dirname + '/dist/version', 'v45.0.0');`;

/** A stand-in for the `electron` package. Its installer counts its runs, and touches no network. */
function fakePackage(installer) {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'dist'));
  writeFileSync(join(folder, 'package.json'), '{ "version": "45.0.0" }');
  writeFileSync(
    join(folder, 'install.js'),
    `const fs = require('fs'); fs.appendFileSync(__dirname + '/runs', '.'); ${installer}`,
  );
  const runs = () => (existsSync(join(folder, 'runs')) ? readFileSync(join(folder, 'runs')).length : 0);
  return { folder, runs };
}

test('the binary is installed once, and counts only at the package’s version', async () => {
  const { folder, runs } = fakePackage(INSTALLS);
  const binary = join(folder, 'dist', 'electron');
  expect([await obtainBinary(folder, {}), await obtainBinary(folder, {}), runs()]).toEqual([binary, binary, 1]);
  writeFileSync(join(folder, 'dist', 'version'), '44.0.0');
  expect(presentBinary(folder)).toBeUndefined();
});

test('a failed download is said once and remembered', async () => {
  const { folder, runs } = fakePackage('process.exit(1)');
  expect([await obtainBinary(folder, {}), await obtainBinary(folder, {}), runs()]).toEqual([undefined, undefined, 1]);
  expect(said().match(/could not be downloaded/g)).toHaveLength(1);
});

test('the installer is told to heed a proxy, where one is set', async () => {
  const toldWith = async (env) => {
    const { folder } = fakePackage("fs.writeFileSync(__dirname + '/told', process.env.ELECTRON_GET_USE_PROXY ?? '')");
    await obtainBinary(folder, env);
    return readFileSync(join(folder, 'told'), 'utf8');
  };
  expect([await toldWith({ https_proxy: 'http://proxy.invalid' }), await toldWith({ HTTPS_PROXY: '' })]).toEqual([
    'true',
    '',
  ]);
});

test('a download that hangs is given up', async () => {
  expect(await obtainBinary(fakePackage('setInterval(() => {}, 1000)').folder, {}, 200)).toBeUndefined();
});

test('LOANWRIGHT_NO_DOWNLOAD keeps the installer from running', async () => {
  const { folder, runs } = fakePackage(INSTALLS);
  expect([await obtainBinary(folder, { LOANWRIGHT_NO_DOWNLOAD: '1' }), runs()]).toEqual([undefined, 0]);
});

const runFake = (script) => runElectron(process.execPath, ['--eval', script, '--']);

test('an Electron that ends before it has a window gives way to the browser, with its reason', async () => {
  expect(await runFake('console.error("The sandbox helper is not set up."); process.exitCode = 133')).toBeUndefined();
  expect(said()).toMatch(/did not start \(The sandbox helper is not set up\.\)/);
  expect(await runElectron(join(scratchFolder(), 'absent'), [])).toBeUndefined();
});

test('an Electron that had its window, or told the user why not, ends the launch with its status', async () => {
  expect(await runFake(`console.log("${WINDOW_SHOWN}"); process.exitCode = 9`)).toBe(9);
  expect([await runFake(''), await runFake('process.exitCode = 2'), said()]).toEqual([0, 2, '']);
});
