import { readdirSync, readFileSync } from 'node:fs'
import { minify } from 'terser'
import { defineConfig, type UserConfig } from 'tsdown'
import { domWorker } from './scripts/dom-worker.ts'

const INTEGRATIONS = 'packages/integrations/src'
/** The code that an integration adds to the app's bundles: wouter/server.ts is `wouter-server`. */
const integrationEntries = Object.fromEntries(
  readdirSync(INTEGRATIONS, { recursive: true, encoding: 'utf8' }).flatMap((file) => {
    const [, name, side] = /^([\w-]+)[\\/](client|server)\.ts$/.exec(file) ?? []
    return name ? [[`internal/${name}-${side}`, `${INTEGRATIONS}/${name}/${side}.ts`]] : []
  }),
)

// One build for every entry, so that they share a single copy of the head store.
const modules = defineConfig({
  entry: {
    index: 'packages/react/src/public.ts',
    helmet: 'packages/react/src/helmet/index.ts',
    vite: 'packages/vite/src/public.ts',
    vike: 'packages/vite/src/vike/index.ts',
    sitemap: 'packages/crawler-files/src/public.ts',
    server: 'packages/server/src/public.ts',
    edge: 'packages/server/src/edge/index.ts',
    cli: 'packages/cli/src/main.ts',
    // These are loaded by file name, and are not in the package's exports.
    'internal/start': 'packages/react/src/client/start.ts',
    'internal/client': 'packages/react/src/client/index.ts',
    'internal/app': 'packages/render/src/node/app/index.ts',
    'internal/worker': 'packages/render/src/node/worker.ts',
    'internal/locator': 'packages/render/src/workers/locator-worker.ts',
    'internal/esbuild-worker': 'packages/vite/src/server-build/esbuild-worker.ts',
    'internal/sources': 'packages/server/src/saved-build/sources-worker.ts',
    'internal/vercel-function': 'packages/server/src/function/vercel.ts',
    'internal/netlify-function': 'packages/server/src/function/netlify.ts',
    'internal/pages-client': 'packages/vite/src/pages/client.ts',
    'internal/pages-server': 'packages/vite/src/pages/server.ts',
    ...integrationEntries,
  },
  platform: 'neutral',
  target: 'es2022',
  deps: {
    neverBundle: [/^node:/, /^jsdom/, 'css-select', '@sinonjs/fake-timers', '@thednp/dommatrix'],
  },
  dts: true,
  // Importing the package is then enough for TypeScript to know virtual:prehead/routes.
  banner: { dts: '/// <reference path="../client.d.ts" />' },
  checks: { pluginTimings: false },
  logLevel: 'warn',
})

const licenceOf = (name: string): string =>
  `/*! ${name}\n${readFileSync(`node_modules/${name}/LICENSE`, 'utf8')}*/`

const script = (name: string, source: string, library?: string): UserConfig => ({
  entry: { [`internal/${name}`]: source },
  format: 'iife',
  outputOptions: { entryFileNames: '[name].js', postBanner: library && licenceOf(library) },
  platform: 'browser',
  target: 'es2021',
  minify: true,
  dts: false,
  deps: { alwaysBundle: ['devalue'], onlyBundle: ['core-js', 'devalue', 'fake-indexeddb'] },
  checks: { pluginTimings: false },
  logLevel: 'warn',
})

/** Visitors download these, and Terser takes up to 3% more off them. */
const handoverScript = (name: string, source: string): UserConfig => ({
  ...script(name, `packages/react/src/handover/${source}`),
  format: 'esm',
  plugins: [
    {
      name: 'squeeze',
      renderChunk: async (code: string) =>
        (await minify(code, { ecma: 2020, module: true, compress: { passes: 3 } })).code,
    },
  ],
})

export default [
  modules,
  domWorker,
  // Pages load these as they are, ahead of the app's bundle.
  handoverScript('handover', 'index.ts'),
  ...readdirSync('packages/react/src/handover/parts').map((part) =>
    handoverScript(`handover-${part}`, `parts/${part}/index.ts`),
  ),
  script('in-page', 'packages/render/src/in-page/index.ts'),
  script('built-ins', 'packages/dom/src/stand-ins/built-ins-script.ts', 'core-js'),
  {
    ...script('indexed-db', 'node_modules/fake-indexeddb/build/esm/index.js'),
    outputOptions: {
      entryFileNames: '[name].js',
      name: 'library',
      exports: 'named',
      postBanner: licenceOf('fake-indexeddb'),
    },
    // Pages can read the names of its classes.
    minify: false,
    define: { 'globalThis.setImmediate': 'setTimeout' },
  },
]
