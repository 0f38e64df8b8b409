import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { InlineConfig, Plugin } from 'vite'
import { swapPlugin } from '../client/swap-plugin.ts'
import { loadVite } from '../load-vite.ts'
import { pagesPlugins } from '../pages/plugin.ts'
import { assetBase, installedMajor, type Project } from '../project.ts'
import { browserValues } from '../transforms/browser-values.ts'
import { assetUrls, lazyImports } from '../transforms/lazy-imports.ts'
import { mountModule } from '../transforms/mount-module.ts'
import { sharedTransforms, transformPlugin } from '../transforms/plugin.ts'
import { assetNamesOf, type AssetName } from './asset-names.ts'
import { entryPlugin, entryScripts, SERVER_ENTRY } from './entry-module.ts'
import { AS_IS, leaveDependencies, type Dependencies } from './leave-dependencies.ts'

/** Whatever the user's settings and plugins say about chunks is meant for the browser. */
function ownOutput({ config }: Project, outDir: string, assets: AssetName[]): Plugin {
  const { assetsDir, assetsInlineLimit, rollupOptions } = config.build
  // Asset URLs in the HTML must be the client build's, so their names are kept.
  const assetFileNames =
    [rollupOptions.output].flat()[0]?.assetFileNames ??
    join(assetsDir, '[name]-[hash][extname]').replaceAll('\\', '/')
  return {
    name: 'prehead:server-output',
    enforce: 'post',
    generateBundle: {
      // Before Vite drops them from a server build.
      order: 'pre',
      handler: (_options, bundle) => void assets.push(...assetNamesOf(bundle)),
    },
    config: {
      order: 'post',
      handler(server) {
        server.ssr = { ...server.ssr, noExternal: true, target: 'node' }
        server.build = {
          ssr: true,
          outDir,
          assetsDir,
          assetsInlineLimit,
          target: 'esnext',
          emptyOutDir: false,
          copyPublicDir: false,
          minify: false,
          sourcemap: true,
          reportCompressedSize: false,
          rollupOptions: {
            input: { app: SERVER_ENTRY },
            onwarn() {},
            output: {
              format: 'es',
              entryFileNames: '[name].js',
              chunkFileNames: '[name]-[hash].js',
              assetFileNames,
            },
          },
        }
      },
    },
  }
}

/**
 * Whether the default import of a CommonJS package is all of its exports, `__esModule` or not.
 * The second bundler goes by the nearest package.json, and must agree with the client build.
 */
function importsAsNodeDoes({ root, config }: Project): boolean {
  const manifest = join(root, 'package.json')
  if (
    installedMajor(root, 'vite') < 8 ||
    config.legacy?.inconsistentCjsInterop ||
    !existsSync(manifest)
  )
    return false
  return /"type"\s*:\s*"module"/.test(readFileSync(manifest, 'utf8'))
}

/** Runs the user's own Vite set-up over the app's code, for Node. Gives the entry's file, and the assets that it names. */
export async function buildAppCode(
  project: Project,
  userConfig: InlineConfig,
  outDir: string,
  dependencies: Dependencies,
): Promise<{ entry: string; assets: AssetName[] }> {
  const assets: AssetName[] = []
  const { build } = await loadVite(project.root)
  const { root, config } = project
  const entries = new Set(entryScripts(project).map(({ id }) => id))
  const transforms = [
    ...sharedTransforms(project),
    mountModule((id) => entries.has(id)),
    browserValues,
    lazyImports(root),
    assetUrls,
  ]
  await build({
    ...userConfig,
    root,
    base: assetBase(project),
    mode: config.mode,
    configFile: false,
    logLevel: 'silent',
    build: { ...userConfig.build, ssr: true },
    plugins: [
      leaveDependencies(project, dependencies),
      entryPlugin(project),
      swapPlugin('server', () => project),
      ...pagesPlugins('server', () => project),
      ...(userConfig.plugins ?? []),
      transformPlugin(() => transforms, AS_IS),
      ownOutput(project, outDir, assets),
    ],
  })
  writeFileSync(
    join(outDir, 'package.json'),
    JSON.stringify({ type: importsAsNodeDoes(project) ? 'module' : undefined }),
  )
  return { entry: join(outDir, 'app.js'), assets }
}
