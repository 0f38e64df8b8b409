import { defineConfig } from 'tsdown'

// One build for every entry, so that they share a single copy of the head store.
export default defineConfig({
  entry: {
    index: 'packages/react/src/index.ts',
    sitemap: 'packages/sitemap/src/public.ts',
    server: 'packages/server/src/index.ts',
    edge: 'packages/server/src/edge/index.ts',
    cli: 'packages/cli/src/index.ts',
  },
  platform: 'neutral',
  target: 'es2022',
  deps: { neverBundle: [/^node:/] },
  dts: true,
  logLevel: 'warn',
})
