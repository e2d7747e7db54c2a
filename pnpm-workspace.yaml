packages:
  - packages/*
  - tools/*
  - tools/release/jest-29
  - examples/*

verifyDepsBeforeRun: install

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
