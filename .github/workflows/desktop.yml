name: Desktop

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:

permissions:
  contents: read

jobs:
  desktop:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest, macos-15-intel, ubuntu-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
          cache: npm
      - run: npm ci --ignore-scripts
      - run: npm run build
      - run: npx install-electron

      - name: Unit tests
        run: npx vitest run

      # Playwright fails on a project that it does not know, so a missing binary cannot pass as a skip.
      - name: Window tests in Electron
        if: runner.os != 'Linux'
        run: npx playwright test --project electron
      - name: Window tests in Electron, on a virtual display
        if: runner.os == 'Linux'
        run: |
          sudo sysctl -w kernel.apparmor_restrict_unprivileged_userns=0
          xvfb-run --auto-servernum --server-args='-screen 0 1600x1000x24' npx playwright test --project electron

      - run: npm run installers
        env:
          CSC_IDENTITY_AUTO_DISCOVERY: 'false'
      - name: Value the sample in the packaged application
        if: runner.os != 'Linux'
        run: npm run check:packaged
      - name: Value the sample in the packaged application, on a virtual display
        if: runner.os == 'Linux'
        run: xvfb-run --auto-servernum npm run check:packaged
      - uses: actions/upload-artifact@v4
        with:
          name: installer-${{ matrix.os }}
          path: dist/Loanwright-*
          if-no-files-found: error
