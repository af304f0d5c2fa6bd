packages:
  - packages/*
  - apps/*

onlyBuiltDependencies:
  - esbuild

# Scripts run without a terminal to ask on.
confirmModulesPurge: false
