import { randomUUID } from 'node:crypto'
import { existsSync, readdirSync, rmSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { messageOf, PreheadError } from '@prehead/core'
import { temporaryFolder, WorkerPool } from '@prehead/prerender'
import { appSetupOf, type Project } from '../project.ts'
import { buildAppCode } from './app-build.ts'
import { bundleDependencies } from './bundle-dependencies.ts'
import type { Dependencies } from './leave-dependencies.ts'
import { reloadUserConfig, restoreSharedPlugins } from './user-config.ts'

const ABANDONED_AFTER_MS = 7 * 24 * 3600 * 1000

export interface ServerBuild {
  /** One self-contained file, with its source map beside it. */
  bundle: string
  /** Its first worker is importing the app already. */
  pool: WorkerPool
  dispose(): Promise<void>
}

/** Whether the server build uses the running build's own plugin objects, and so cannot run beside it. */
export function sharesPlugins({ config }: Project): boolean {
  return !!config.inlineConfig.plugins?.length
}

/** A build that was killed outright leaves its folder behind. */
function removeAbandoned(parent: string): void {
  for (const name of existsSync(parent) ? readdirSync(parent) : []) {
    const found = statSync(join(parent, name), { throwIfNoEntry: false })
    if (found?.isDirectory() && Date.now() - found.mtimeMs > ABANDONED_AFTER_MS) {
      rmSync(join(parent, name), { recursive: true, force: true })
    }
  }
}

/** Builds the app for Node, from its own entry. */
export async function buildServer(project: Project): Promise<ServerBuild> {
  const { root, config, options } = project
  // Inside the app, so that packages left out of the bundle are found from it.
  const parent = join(root, 'node_modules/.prehead')
  removeAbandoned(parent)
  const folder = temporaryFolder(join(parent, randomUUID()))
  const bundle = join(folder.dir, 'server.mjs')
  try {
    const user = await reloadUserConfig(config)
    const dependencies: Dependencies = new Map()
    const entry = await buildAppCode(project, user.config, folder.dir, dependencies).finally(() =>
      restoreSharedPlugins(user.shared, config),
    )
    await bundleDependencies(project, entry, bundle, dependencies)
  } catch (error) {
    folder.dispose()
    if (error instanceof PreheadError) throw error
    throw new PreheadError(
      'server-build-failed',
      `the app could not be built for Node: ${messageOf(error)}`,
      "If a package needs your Vite plugins, name it in ssr.noExternal. Otherwise set routes: { '/*': { render: 'browser' } }.",
    )
  }
  const pool = new WorkerPool({
    bundle,
    root,
    app: appSetupOf(project),
    workers: options.workers,
    concurrency: options.concurrency,
  })
  return { bundle, pool, dispose: () => pool.close().then(folder.dispose) }
}
