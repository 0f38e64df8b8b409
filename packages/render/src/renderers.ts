import type { PreheadError } from '@prehead/core'
import type { BrowserOption, BrowserRenderer, CaptureSettings } from './browser/index.ts'
import { AutoRenderer, type AutoRendererInput } from './choice/auto-renderer.ts'
import { domFailure } from './choice/check-page.ts'
import { fromCapture, type Capture } from './html/from-capture.ts'
import { makePage, shellDocument, startingDocument } from './html/make-page.ts'
import { deliver } from './html/write-page.ts'
import type { Job, Outcome, PageSetup, Render } from './job.ts'
import { ruleLookup, type RouteRules } from './route-rules.ts'
import type { WorkerPool } from './workers/pool.ts'

export type Pool = Pick<WorkerPool, 'render' | 'task' | 'configure' | 'expect' | 'close'> &
  Partial<Pick<WorkerPool, 'rest'>>

export interface RenderersInput extends Pick<AutoRendererInput, 'choices' | 'recorded'> {
  setup: PageSetup
  /** Each is unset when no route can need it. An error says why the app cannot run in Node. */
  node: Pool | PreheadError | undefined
  dom: Pool | undefined
  root: string
  /** The folder of the client build. */
  clientDir: string
  routes: RouteRules | undefined
  browser: BrowserOption | undefined
}

export interface SiteRenderers {
  render: Render
  auto: AutoRenderer
  /** Says how many pages are waiting. */
  expect(backlog: number): void
  closeBrowser(): Promise<unknown>
  close(): Promise<unknown>
}

const NOTHING: Capture = {
  head: [],
  htmlAttributes: {},
  bodyAttributes: {},
  body: '',
  container: 'body',
  headers: [],
  reported: {},
  routes: [],
}

/** The browser starts only when a page needs it. */
function lazyBrowser({ setup, root, clientDir: outDir, browser: option }: RenderersInput): {
  render(job: Job, how?: CaptureSettings): Promise<Outcome>
  close(): Promise<unknown>
} {
  let browser: Promise<BrowserRenderer> | undefined
  return {
    async render(job, how) {
      browser ??= import('./browser/index.ts').then(({ createBrowserRenderer }) =>
        createBrowserRenderer({
          ...setup,
          root,
          outDir,
          shell: shellDocument(setup.template, []),
          option,
        }),
      )
      const capture = await (await browser).capture(job.path, { ...how, dataFile: job.dataFile })
      return deliver(setup, job, makePage(setup, job, fromCapture(setup, job, capture)))
    },
    close: () => Promise.allSettled([browser?.then((opened) => opened.close())]),
  }
}

/** One function for all three renderers. */
export function createRenderers(input: RenderersInput): SiteRenderers {
  const { setup, node, dom } = input
  const ruleOf = ruleLookup(input.routes)
  const nodePool = node instanceof Error ? undefined : node
  const browser = lazyBrowser(input)
  nodePool?.configure(setup)
  dom?.configure(setup)

  // A long run of pages from Node frees the emulated DOM's memory. A restart is slow, so each time it takes a longer one.
  const run = { length: 0, long: 200 }
  const inNode: Render = (job) => {
    if (++run.length === run.long && dom) {
      run.long *= 4
      dom.rest?.()
    }
    return nodePool?.render(job) ?? Promise.reject(node)
  }

  /** Loaders of file routes always run in Node. A page reads their data as it would on the host. */
  const dataOf = async (job: Job): Promise<string | undefined> =>
    job.dataFile ??
    (setup.fileRoutes
      ? (await nodePool?.task({ task: 'data', path: job.path }))?.dataFile
      : undefined)

  const inDom: Render = async (job) => {
    run.length = 0
    return (dom as Pool).render(setup.fileRoutes ? { ...job, dataFile: await dataOf(job) } : job)
  }

  const inBrowser = async (job: Job, how?: CaptureSettings): Promise<Outcome> =>
    browser.render({ ...job, dataFile: await dataOf(job) }, how)

  const auto = new AutoRenderer({
    ...input,
    deliver: (job, outcome) => deliver(setup, job, outcome),
    renderers: {
      node: inNode,
      dom: inDom,
      browser: (job) =>
        inBrowser(job, {
          requests: setup.requests ?? {},
          keepsFallbacks: true,
          shell: startingDocument(setup, job),
        }),
      async empty(job) {
        const app = { ...fromCapture(setup, job, NOTHING), match: { found: true } }
        return makePage(setup, job, app)
      },
    },
  })

  const explicit = {
    node: inNode,
    browser: (job: Job) => inBrowser(job),
    async dom(job: Job) {
      const outcome = await inDom(job)
      if (outcome.failure) throw domFailure(job.path, outcome.failure)
      return Object.assign(outcome, { renderedAs: 'dom' })
    },
  }
  return {
    auto,
    render(job) {
      // A server also renders the routes that a build leaves out.
      const kind = job.renderer ?? (ruleOf(job.path).render || 'node')
      if (kind === 'auto') return auto.render(job)
      const recorded = input.recorded?.(job)
      return recorded ? Promise.resolve(recorded.use()) : explicit[kind](job)
    },
    expect: (backlog) => nodePool?.expect(backlog),
    closeBrowser: browser.close,
    close: () => Promise.allSettled([nodePool?.close(), dom?.close(), browser.close()]),
  }
}
