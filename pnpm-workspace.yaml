packages:
  - packages/*
  - tools/*
  - tools/release/jest-29
  - examples/*

# The root's own dependencies are installed by `pnpm start` and by an install from git, so these are in tools/dev-tools.
publicHoistPattern:
  - "@biomejs/biome"
  - "@changesets/cli"
  - fast-check
  - vitest

onlyBuiltDependencies:
  - esbuild

# Their install scripts fetch or link binaries, which the tests either do not need or find themselves.
ignoredBuiltDependencies:
  - "@parcel/watcher"
  - "@prisma/engines"
  - better-sqlite3
  - bun
  - deno
  - prisma
