import type { BrowserOption, BrowserRenderer } from '../browser/index.ts'
import { fromCapture } from '../html/from-capture.ts'
import { makePage, shellDocument } from '../html/make-page.ts'
import { dataFileName, deliver, writeInto } from '../html/write-page.ts'
import type { PageSetup, Render } from '../job.ts'
import type { WorkerPool } from '../workers/pool.ts'
import { ruleLookup, type RouteRules } from './route-rules.ts'

export interface RenderersInput {
  setup: PageSetup
  /** Unset when no route renders in Node. */
  pool: WorkerPool | undefined
  root: string
  /** The folder of the client build. */
  clientDir: string
  routes: RouteRules | undefined
  browser: BrowserOption | undefined
}

/** One function for both renderers. The browser starts only when a page needs it. */
export function createRenderers({
  setup,
  pool,
  root,
  clientDir,
  routes,
  browser: option,
}: RenderersInput): { render: Render; close(): Promise<unknown> } {
  const ruleOf = ruleLookup(routes)
  let browser: Promise<BrowserRenderer> | undefined
  pool?.configure(setup)

  const inBrowser: Render = async (job) => {
    const { site, timeout, template } = setup
    browser ??= import('../browser/index.ts').then(({ createBrowserRenderer }) =>
      createBrowserRenderer({
        site,
        root,
        outDir: clientDir,
        shell: shellDocument(template, []),
        timeout,
        option,
      }),
    )
    if (setup.fileRoutes && pool && job.output === 'file') {
      // The browser reads a file route's data as it would on the host.
      const { dataFile } = await pool.task({ task: 'data', path: job.path })
      if (dataFile)
        for (const dir of [clientDir, setup.outDir ?? clientDir])
          writeInto(dir, dataFileName(job.path), dataFile)
    }
    const capture = await (await browser).capture(job.path)
    return deliver(setup, job, makePage(setup, job, fromCapture(setup, job, capture)))
  }
  return {
    render: (job) =>
      pool && (job.renderer ?? ruleOf(job.path).render) !== 'browser'
        ? pool.render(job)
        : inBrowser(job),
    close: () => Promise.allSettled([pool?.close(), browser?.then((opened) => opened.close())]),
  }
}
