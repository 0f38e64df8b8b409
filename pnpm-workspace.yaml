packages:
  - packages/*
  - playground/*
  - e2e

# esbuild's binary arrives as an optional dependency; its install script only checks it.
ignoredBuiltDependencies:
  - esbuild
