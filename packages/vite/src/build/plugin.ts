import { existsSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { deployedPolicies, lastBuild } from '@prehead/crawler-files'
import { ruleLookup } from '@prehead/render'
import { readDeclaredPaths } from '@prehead/site'
import type { Plugin } from 'vite'
import { plain, withPlainErrors } from '../plain-errors.ts'
import type { Project } from '../project.ts'
import { sharesPlugins } from '../server-build/index.ts'
import { startWorkers } from './app-workers.ts'
import { shardingOf } from './sharding.ts'
import { writeSite, type StartedBuild } from './write-site.ts'

/**
 * Pages may take the shortcut through Node, whose build can run beside the client's. Most fetch in
 * effects and never do, so it is started early only for so many that a wasted one would not be felt.
 */
const WORTH_A_GUESS = 2000

/** Whether this build makes the app's page, and is not a library, a server or Storybook. */
function buildsTheApp({ config, htmlFile, root }: Project): boolean {
  const { lib, ssr, write, rollupOptions } = config.build
  if (lib || ssr || !write) return false
  const inputs = Object.values(
    typeof rollupOptions.input === 'string'
      ? [rollupOptions.input]
      : (rollupOptions.input ?? [htmlFile]),
  )
  if (inputs.some((input) => [resolve(root, input), resolve(input)].includes(resolve(htmlFile))))
    return true
  config.logger.warn(
    "[prehead] Nothing is prerendered, because the root's index.html is not an input of this build.",
  )
  return false
}

function startBuild(project: Project): StartedBuild {
  const { options, site, root } = project
  const sharding = withPlainErrors(() => shardingOf(project))
  const ruleOf = ruleLookup(options.routes)
  const workers = startWorkers(project)
  const { warn } = project.config.logger
  const declared = readDeclaredPaths(options.paths, site, root, ruleOf, warn).then((paths) => {
    const count = [...paths.keys()].filter((path) => ruleOf(path).render === 'auto').length
    if (count >= WORTH_A_GUESS && !sharding.merging && !sharesPlugins(project)) workers.expectNode()
    return paths
  })
  const last = lastBuild(site, options, project.config.cacheDir)
  const policies = options.firstPaint === false ? Promise.resolve([]) : deployedPolicies(site)
  return { sharding, declared, last, policies, workers, lazyIds: new Set() }
}

const isClient = (context: { environment?: { config: { consumer: string } } }): boolean =>
  context.environment?.config.consumer !== 'server'

/** Builds the server beside the client, then writes the site once the client's files are on disk. */
export function buildPlugin(getProject: () => Project): Plugin {
  let started: StartedBuild | undefined
  let publishLater: (() => Promise<void>) | undefined
  const stop = async (): Promise<void> => {
    const stopping = started
    started = undefined
    await stopping?.workers.dispose()
  }

  return {
    name: 'prehead:build',
    apply: 'build',
    enforce: 'post',
    async buildStart() {
      const project = getProject()
      if (!isClient(this) || !buildsTheApp(project)) return
      // @vitejs/plugin-legacy starts the build once for each of its outputs.
      started ??= startBuild(project)
      // Their errors wait until the client is built, whose own say more about a syntax error.
      const settled = Promise.allSettled([started.workers.serverBuilt, started.declared])
      if (sharesPlugins(project)) await settled
    },
    async buildEnd(error) {
      if (error) return stop()
      for (const id of this.getModuleIds()) {
        if (!id.includes('/node_modules/'))
          this.getModuleInfo(id)?.dynamicallyImportedIds.forEach((lazy) =>
            started?.lazyIds.add(lazy),
          )
      }
    },
    writeBundle: {
      sequential: true,
      async handler({ dir }, bundle) {
        if (!started || !dir || !isClient(this) || !bundle['index.html']) return
        if (!existsSync(join(dir, 'index.html'))) return
        try {
          publishLater = await writeSite(getProject(), started, dir, bundle)
        } catch (error) {
          throw plain(error)
        } finally {
          await stop()
        }
      },
    },
    closeBundle: {
      order: 'post',
      sequential: true,
      async handler() {
        if (!isClient(this)) return
        await stop()
        const publish = publishLater
        publishLater = undefined
        await publish?.()
      },
    },
  }
}
