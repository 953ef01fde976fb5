/** @type {import('electron-builder').Configuration} */
export default {
  appId: 'app.loanwright.desktop',
  copyright: 'Copyright © The Loanwright authors',
  artifactName: 'Loanwright-${version}-${os}-${arch}.${ext}',
  directories: { buildResources: 'packaging', output: 'dist' },
  files: [
    'out/main/**',
    'out/renderer/**',
    'LICENSE',
    'NOTICES.md',
    // Electron brings its own Node, and SQLite comes ready built.
    '!node_modules/node-{linux,win,darwin,bin}-*/**',
    '!node_modules/better-sqlite3/{deps,src}/**',
  ],
  // The workers are ES modules, and Electron does not promise to load those from an archive.
  asar: false,
  npmRebuild: false,
  publish: null,
  electronFuses: {
    runAsNode: false,
    enableNodeOptionsEnvironmentVariable: false,
    enableNodeCliInspectArguments: false,
    grantFileProtocolExtraPrivileges: false,
    // Changing a fuse breaks the signature, without which Apple silicon does not start a program.
    resetAdHocDarwinSignature: true,
  },
  win: { target: 'nsis' },
  nsis: { oneClick: false, perMachine: false, allowToChangeInstallationDirectory: true },
  mac: { target: 'dmg', category: 'public.app-category.finance', minimumSystemVersion: '13.0' },
  linux: { target: 'AppImage', executableName: 'loanwright', category: 'Office;Finance' },
};
