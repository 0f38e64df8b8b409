import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { PreheadError } from '@prehead/core'
import { detectHosts, type FoundHost } from './detect-hosts.ts'
import { writeFolderIndexes } from './fallback/folder-indexes.ts'
import { prepareHomePage } from './fallback/home-page.ts'
import { ALL_WELL, type HostJob, type Review, type Serving } from './hosts/host.ts'
import { hosts, type Host } from './hosts/list.ts'
import { unknownHost } from './hosts/unknown-host.ts'
import { showChange } from './project/show-change.ts'
import { templatesOf } from './redirects/templates.ts'

const MOST_DIFF_LINES = 60
const ROOT_FILE = /^(?:_redirects|vercel\.json|serve\.json|staticwebapp\.config\.json)$/

/** What the build knows of a single-page app. A framework's own output has none of it. */
export interface AppOutput {
  outDir: string
  /** Patterns of the routes with `fallback: false`. */
  closedRoutes: readonly string[]
  knowsEveryRoute: boolean
  /** Prehead's own server answers, and finds every file. */
  hasServer?: boolean | undefined
  /** How many pages read an API that a server could follow. */
  livePages?(): number
  functionPlan?: HostJob['functionPlan']
  /** A service worker may answer any URL with index.html. */
  hasServiceWorker?: boolean | undefined
  /** No known Content-Security-Policy forbids an inline script. */
  mayInlineScript?: boolean
  /** Whether the output has a file of this name that is not a page. */
  isOwn(name: string): boolean
}

/** The last step, which leaves the pages as the audit should not see them, and gives a line for the log. */
export type AdaptOutput = () => string | undefined

async function adviceOf(label: string, { problems, changes }: Review): Promise<string> {
  const lines = (await Promise.all(changes.map(showChange))).join('\n').split('\n')
  const shown =
    lines.length > MOST_DIFF_LINES
      ? [...lines.slice(0, MOST_DIFF_LINES), '… (--dry-run shows the rest)']
      : lines
  const remedy = changes.length
    ? `\nRun npx prehead init, or make this change:\n${shown.join('\n')}`
    : ''
  return `${label}: ${problems.join(' ')}${remedy}`
}

async function prepareFor({ support }: FoundHost, job: HostJob): Promise<Serving> {
  try {
    const review = support.review(job)
    await support.write?.(job)
    if (review.problems.length) job.warn(await adviceOf(support.label, review))
    return review
  } catch (error) {
    // An app that builds without Prehead builds with it, whatever is in a file that we only came upon.
    if (job.isNamed || !(error instanceof PreheadError) || error.code === 'write-failed')
      throw error
    job.warn(`${support.label}: ${error.problem}. ${error.remedy}`)
    return { layout: 'copies', fallsBackToHome: true }
  }
}

/** A route that the function answers needs no rule that leads to the empty app. */
function withFunction(job: HostJob, functionPlan: HostJob['functionPlan']): HostJob {
  const answered = new Set(functionPlan?.routes.flatMap(templatesOf))
  const clientRoutes = job.clientRoutes.filter((route) => !answered.has(route))
  return { ...job, functionPlan, clientRoutes }
}

function noteOn(found: FoundHost[], site: HostJob['site']): string {
  const known = found.filter(({ support }) => support !== unknownHost)
  const names = known.map(({ support, evidence }) => `${support.label} (${evidence})`).join(', ')
  const check = `After you deploy, run npx prehead check ${site.origin}${site.base.slice(0, -1)}`
  return known.length ? `Built for ${names}. ${check}` : `Built for any static host. ${check}`
}

/** Writes the files of each host that the site may be on, and says what its own files need. */
export async function serveSite(
  host: Host | false | undefined,
  job: HostJob,
  app: AppOutput | undefined,
): Promise<AdaptOutput> {
  const { site, output } = job
  const detected = app || host ? detectHosts(host, job.project) : []
  const isReplaced = ({ support }: FoundHost): boolean =>
    !!app?.hasServer && (support === unknownHost || support === hosts.express)
  const found = detected.filter((one) => !isReplaced(one))
  const servings: Serving[] = [ALL_WELL]
  const hostJob = withFunction(job, app?.functionPlan)
  for (const one of found) servings.push(await prepareFor(one, hostJob))
  const file = host && output.names.find((name) => ROOT_FILE.test(name))
  if (file && site.base !== '/') {
    job.warn(
      `The host reads ${file} only at the root of what you publish. Move it there from ${site.base}.`,
    )
  }

  return () => {
    if (!app) return undefined
    const needs = (layout: Serving['layout']): boolean =>
      servings.some((one) => one.layout === layout || one.layout === 'copies')
    const crawlers = servings.some(({ fallsBackToHome }) => fallsBackToHome)
    const visitors = crawlers || !!app.hasServiceWorker
    if (visitors && job.pages.includes('/'))
      prepareHomePage(output.dir, site, { crawlers, visitors }, !!app.mayInlineScript)
    if (crawlers && job.clientRoutes.length && output.names.includes('index.html')) {
      job.warn(
        'index.html redirects, as your redirects say, so a host that falls back to it redirects every URL that has no file. Have it fall back to 200.html.',
      )
    }
    const [everyPage, everyFolder] = [needs('indexes'), needs('folders')]
    if (everyPage || everyFolder)
      writeFolderIndexes(output.dir, { everyPage, everyFolder }, app.isOwn)
    if (servings.some(({ dropsNotFoundPage }) => dropsNotFoundPage))
      rmSync(join(output.dir, '404.html'), { force: true })
    return host === undefined && found.length ? noteOn(found, site) : undefined
  }
}
