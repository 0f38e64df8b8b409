packages:
  - packages/*
  - playground/*
  - e2e
  - e2e/stacks/*

# esbuild's binary arrives as an optional dependency; its install script only checks it. core-js's prints a banner.
ignoredBuiltDependencies:
  - core-js
  - esbuild

# The tests run the Pages asset server in Node, and never its Miniflare, which is a large download.
overrides:
  '@cloudflare/pages-shared>miniflare': '-'
