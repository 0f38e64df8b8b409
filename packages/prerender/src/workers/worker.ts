import { AsyncLocalStorage, createHook } from 'node:async_hooks'
import { pathToFileURL } from 'node:url'
import { parentPort, workerData, type MessagePort } from 'node:worker_threads'
import { messageOf } from '@prehead/core'
import type { AppRenderer, RenderedApp, ServerBundle, Task } from '../app/rendered-app.ts'
import { missingBrowserGlobal } from '../browser-globals.ts'
import { makePage } from '../html/make-page.ts'
import { deliver } from '../html/write-page.ts'
import type { Job, PageSetup } from '../job.ts'
import { HEARTBEAT, HELD_SLOTS, RUNNING_JOB, toThrown } from './protocol.ts'
import type { FromWorker, JobResult, ToWorker, WorkerData } from './protocol.ts'

const BATCH_SIZE = 32

const port = parentPort as MessagePort
const { bundle, app: appSetup, pulse, freeSlots } = workerData as WorkerData
const post = (message: FromWorker): void => port.postMessage(JSON.stringify(message))

// The main thread reads these to tell an endless loop from slow work, and to name the page.
const jobStorage = new AsyncLocalStorage<number>()
const beat = (): number => Atomics.add(pulse, HEARTBEAT, 1)
setInterval(beat, 50).unref()
createHook({
  before() {
    const id = jobStorage.getStore()
    if (id) pulse[RUNNING_JOB] = id
  },
}).enable()

Error.stackTraceLimit = 50
const strayWarnings = new Set<string>()
const noteStray = (error: unknown): void => {
  strayWarnings.add(
    `App code that no page waited for threw "${messageOf(error)}". The pages were written all the same.`,
  )
}
process.on('unhandledRejection', noteStray)
process.on('uncaughtException', (error) => {
  if (missingBrowserGlobal(error)) noteStray(error)
  else post({ crashed: toThrown(error) })
})
// Asking for URLs that match nothing is how broken links are found; the router need not say so.
const { warn } = console
console.warn = (...parts: unknown[]) => {
  if (!/^No routes matched location|^<Router basename|^Matched leaf route/.test(String(parts[0])))
    warn(...parts)
}

const queue: [number, Job | Task][] = []
const reportedRoutes = new Set<string>()
let results: JobResult[] = []
let ready: { renderer: AppRenderer; setup: PageSetup } | undefined
let retry: NodeJS.Timeout | undefined

function flush(): void {
  if (results.length) post({ results })
  results = []
}

function toResult(setup: PageSetup, id: number, job: Job, app: RenderedApp): JobResult {
  const outcome = deliver(setup, job, makePage(setup, job, app))
  outcome.routes = outcome.routes.filter(
    (route) => !reportedRoutes.has(route) && reportedRoutes.add(route),
  )
  // JSON would turn a date that is not one into null, and the mistake would go unreported.
  const lastmod = app.sitemap?.lastmod
  if (app.sitemap && lastmod instanceof Date && Number.isNaN(+lastmod))
    app.sitemap.lastmod = String(lastmod)
  outcome.warnings.push(...strayWarnings)
  strayWarnings.clear()
  return { id, outcome }
}

function start(
  renderer: AppRenderer,
  setup: PageSetup,
  id: number,
  job: Job | Task,
): JobResult | Promise<JobResult> {
  if ('task' in job) return renderer.runTask(job).then((outcome) => ({ id, outcome }))
  const app = renderer.render(job)
  return app instanceof Promise
    ? app.then((settled) => toResult(setup, id, job, settled))
    : toResult(setup, id, job, app)
}

function run(
  renderer: AppRenderer,
  setup: PageSetup,
  id: number,
  job: Job | Task,
): JobResult | Promise<JobResult> {
  const failed = (error: unknown): JobResult => ({ id, thrown: toThrown(error) })
  try {
    const result = start(renderer, setup, id, job)
    if (!(result instanceof Promise)) return result
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, setup.timeout, { id, timedOut: true })
      void result
        .catch(failed)
        .then(resolve)
        .finally(() => clearTimeout(timer))
    })
  } catch (error) {
    return failed(error)
  }
}

function holdSlots(count: 1 | -1): number {
  Atomics.add(pulse, HELD_SLOTS, count)
  return Atomics.sub(freeSlots, 0, count)
}

function work(): void {
  clearTimeout(retry)
  while (ready && queue.length) {
    if (holdSlots(1) <= 0) {
      holdSlots(-1)
      retry = setTimeout(work, 5)
      break
    }
    const [id, job] = queue.shift() as [number, Job | Task]
    beat()
    pulse[RUNNING_JOB] = id
    const result = jobStorage.run(id, run, ready.renderer, ready.setup, id, job)
    if (result instanceof Promise) {
      void result.then((settled) => {
        holdSlots(-1)
        results.push(settled)
        setImmediate(work)
      })
    } else {
      holdSlots(-1)
      if (results.push(result) >= BATCH_SIZE) flush()
    }
  }
  flush()
}

const configured = new Promise<PageSetup>((resolve) => {
  port.on('message', (message: ToWorker) => {
    if ('setup' in message) return resolve(message.setup)
    queue.push(...message.jobs)
    work()
  })
})

try {
  const { startApp } = (await import(pathToFileURL(bundle).href)) as ServerBundle
  const renderer = await startApp(
    appSetup,
    configured.then((setup) => setup.folders),
  )
  post({ started: true })
  ready = { renderer, setup: await configured }
  work()
} catch (error) {
  post({ importFailed: toThrown(error) })
}
