packages:
  - packages/*
  - playground/*
  - e2e
  - e2e/stacks/*

# esbuild's binary arrives as an optional dependency; its install script only checks it.
ignoredBuiltDependencies:
  - esbuild
