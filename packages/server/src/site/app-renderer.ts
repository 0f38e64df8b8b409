import type { Site } from '@prehead/core'
import { ruleLookup, type Outcome } from '@prehead/prerender'
import { createRenderers } from '@prehead/prerender/site/renderers'
import { createCrawlerFiles } from '@prehead/sitemap'
import type { Queue } from '../http/queue.ts'
import type { KeptBuild } from './kept-build.ts'
import { nodeLanes } from './node-lanes.ts'

export interface AppRenderer {
  /** Whether the build kept what this path's rendering needs. */
  canRender(path: string): boolean
  render(path: string, how: { declared: boolean; output: 'html' | 'none' }): Promise<Outcome>
  /** The data file of a file route, unless it has no loader. */
  data(path: string): Promise<string | undefined>
  close(): Promise<unknown>
}

/** Renders the app as the build did, for one origin. Nothing of a request but its path gets here. */
export function appRenderer(
  build: KeptBuild,
  site: Site,
  queues: Record<'node' | 'browser', Queue>,
): AppRenderer {
  const { root, outDir, options, notFoundLikeness } = build
  const ruleOf = ruleLookup(options.routes)
  const setup = { ...build.setup, site, folders: [outDir] }
  const renderers = {
    node: nodeLanes(build, setup),
    browser: createRenderers({
      setup,
      pool: undefined,
      root,
      clientDir: outDir,
      routes: options.routes,
      browser: options.browser,
    }),
  }
  let files: ReturnType<typeof createCrawlerFiles> | undefined

  return {
    canRender: (path) => build.hasApp || ruleOf(path).render === 'browser',
    async render(path, how) {
      files ??= createCrawlerFiles(
        { ...options, sitemap: false },
        { site, root, publicDir: undefined, warn() {} },
      )
      const job = { path, ...how, forced: (await files).headTags(path), notFoundLikeness }
      const kind = ruleOf(path).render || 'node'
      return queues[kind](() => renderers[kind].render(job))
    },
    data: (path) => queues.node(() => renderers.node.data(path)),
    close: () => Promise.all([renderers.node.close(), renderers.browser.close()]),
  }
}
