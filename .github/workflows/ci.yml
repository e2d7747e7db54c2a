name: CI

on:
  pull_request:
  # The release workflow calls this one for each push to main.
  workflow_call:

permissions:
  contents: read

env:
  TURBO_TELEMETRY_DISABLED: 1

jobs:
  checks:
    # Debian, because .ci/run installs its servers and its browser by their Debian names.
    runs-on: ubuntu-latest
    container: node:20-bookworm
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0 # check:promises takes each release's tests from the history
      - run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - name: Fetch the public test data
        if: vars.VECTORS_URL
        env:
          VECTORS_URL: ${{ vars.VECTORS_URL }}
        run: |
          mkdir "$RUNNER_TEMP/vectors"
          curl --fail --location --output "$RUNNER_TEMP/vectors.tar.gz" "$VECTORS_URL"
          tar --extract --file "$RUNNER_TEMP/vectors.tar.gz" --directory "$RUNNER_TEMP/vectors"
          echo "DENARY_VECTORS=$RUNNER_TEMP/vectors" >> "$GITHUB_ENV"
      - name: Let the tests that need that data skip
        if: ${{ !vars.VECTORS_URL }}
        run: |
          echo "::warning::The variable VECTORS_URL is not set, so the public test files are not checked."
          echo "DENARY_NO_SKIP=" >> "$GITHUB_ENV"
      - name: Install micromamba, with which .ci/run installs MySQL and MongoDB
        uses: mamba-org/setup-micromamba@v2
        with:
          init-shell: none
      - run: .ci/run

  scripts:
    name: pnpm ${{ matrix.script }} on Node ${{ matrix.node }}
    runs-on: ubuntu-latest
    timeout-minutes: 20
    strategy:
      fail-fast: false
      matrix:
        include:
          - { script: test, node: 22 }
          - { script: test, node: 24 }
          - { script: "check:git-install", node: 20 }
          - { script: "check:release", node: 26 }
    steps:
      - uses: actions/checkout@v4
      - uses: pnpm/action-setup@v4
      - uses: actions/setup-node@v4
        with:
          node-version: ${{ matrix.node }}
          cache: pnpm
      - run: pnpm install --frozen-lockfile
      - run: pnpm ${{ matrix.script }}

  engines:
    name: pnpm check:engines
    runs-on: ubuntu-latest
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v4
      - uses: pnpm/action-setup@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 26
          cache: pnpm
      - name: Install micromamba, with which the check installs Spark and polars
        uses: mamba-org/setup-micromamba@v2
        with:
          init-shell: none
      - run: pnpm install --frozen-lockfile
      - run: pnpm check:engines
