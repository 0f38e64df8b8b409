import { resolve } from 'node:path'
import type { LastBuild } from '@prehead/crawler-files'
import { FALLBACK_SCRIPT, pointWorkerAtShell } from '@prehead/hosting'
import { showProgress, stageSite, type DeclaredPaths } from '@prehead/site'
import type { Rollup } from 'vite'
import { firstPaintOf } from '../client/first-paint.ts'
import { rememberClientRoutes } from '../dev/preview.ts'
import { keepFresh } from '../function/keep-fresh.ts'
import type { Project } from '../project.ts'
import { stopEsbuild } from '../server-build/with-esbuild.ts'
import type { AppWorkers } from './app-workers.ts'
import { watchCompressedCopies } from './compressed-copies.ts'
import { lazyAssetsOf } from './lazy-assets.ts'
import { filesIn } from './own-files.ts'
import { pageSetupOf } from './page-setup.ts'
import type { Sharding } from './sharding.ts'
import { serverWriter } from './write-server.ts'

/** What was started beside the client build. */
export interface StartedBuild {
  workers: AppWorkers
  declared: Promise<DeclaredPaths>
  last: Promise<LastBuild>
  /** Each Content-Security-Policy that the deployed site sends. */
  policies: Promise<string[]>
  sharding: Sharding
  /** The modules that the app imports on demand. */
  lazyIds: Set<string>
}

/** Renders and publishes the site. It gives a function when the last step has to wait for other plugins. */
export async function writeSite(
  project: Project,
  { workers, declared, last, policies, sharding, lazyIds }: StartedBuild,
  outDir: string,
  bundle: Rollup.OutputBundle,
): Promise<(() => Promise<void>) | undefined> {
  const { root, config, options, notes } = project
  const htmlNames = Object.keys(bundle).filter((name) => name.endsWith('.html'))
  const setup = pageSetupOf(project, outDir, Object.keys(bundle), (html) =>
    lazyAssetsOf(project, bundle, lazyIds, html),
  )
  // A folder that Vite did not empty holds the pages of the last build, which are not the user's.
  const emptied =
    config.build.emptyOutDir ?? resolve(outDir).startsWith(resolve(root, '_').slice(0, -1))
  const ownFiles = filesIn(emptied ? outDir : config.publicDir)
  for (const name in bundle) if (name !== 'index.html') ownFiles.add(name)
  setup.firstPaint = await firstPaintOf(project, setup, outDir, ownFiles, await policies)
  const info = (message: string): void => config.logger.info(`[prehead] ${message}`)
  const during = <T>(doing: string, work: Promise<T>): Promise<T> =>
    work.finally(showProgress(info, () => doing))
  const loaded = await during('preparing the app for rendering', workers.load(setup, bundle))
  await stopEsbuild()
  const refreshCopies = watchCompressedCopies(outDir, htmlNames)
  const writer = options.server && !sharding.shard ? serverWriter(project) : undefined
  const warn = (message: string): void =>
    config.logger.warn(message.startsWith('[prehead]') ? message : `[prehead] ${message}`)
  const keeping = writer && keepFresh(project, { outDir, ownFiles, info, warn })
  const hasServiceWorker = config.plugins.some(({ name }) => name === 'vite-plugin-pwa')

  const site = await stageSite({
    hasServiceWorker,
    options,
    setup,
    workers: loaded,
    declared: await during('reading the URLs of the paths option', declared),
    lastBuild: await during('asking the deployed site about its last build', last),
    root,
    outDir,
    publicDir: config.publicDir || undefined,
    ownFiles,
    onUrl: writer?.onUrl,
    planServer: keeping?.plan,
    ...sharding,
    info,
    warn,
  })
  rememberClientRoutes(project, site.shellRoutes)
  await writer?.keep({
    outDir,
    setup,
    rendered: site.rendered,
    output: bundle,
    bundle: loaded.serverBundle,
    clientBundle: loaded.clientBundle,
    builtAt: keeping?.builtAt() ?? Date.now(),
  })
  notes.forEach(info)
  const publish = (): Promise<void> => site.publish().then(refreshCopies)
  if (!hasServiceWorker) return (await publish(), keeping?.finish)
  // A service worker should precache the shell as before, and not every page of the site.
  // 404.html waits too: a host may send it with status 404, and the worker would then not install.
  site.publishEarly(['index.html', '200.html', FALLBACK_SCRIPT])
  return () => (pointWorkerAtShell(outDir), publish().then(keeping?.finish))
}
