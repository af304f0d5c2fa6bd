packages:
  - packages/*
  - apps/*
  - scripts

# The tools of scripts/package.json serve every package, as if the root listed them.
publicHoistPattern:
  - "@changesets/cli"
  - "@eslint/js"
  - "@types/fs-extra"
  - dependency-cruiser
  - eslint
  - fast-check
  - globals
  - pnpm
  - prettier
  - publint
  - turbo
  - typescript-eslint
  - vitest

onlyBuiltDependencies:
  - esbuild

# Scripts run without a terminal to ask on.
confirmModulesPurge: false
