import {
  decodedFileName,
  limits,
  linkedPath,
  pageFile,
  pageUrl,
  PreheadError,
  readablePath,
  withoutQuery,
  type Site,
} from '@prehead/core'
import type { CrawlerFiles } from '@prehead/sitemap'
import type { Job, Outcome, Render } from '../job.ts'
import { Frontier, type CrawlLimits, type Visit } from './frontier.ts'
import { KnownRoutes } from './known-routes.ts'
import { NOT_FOUND_PATH, renderNotFound, type NotFoundPage } from './not-found-page.ts'
import { PageFailures } from './page-failures.ts'
import { checkRedirectChains } from './redirect-loops.ts'
import type { RuleLookup } from './route-rules.ts'

/** Enough to keep every worker busy, and few enough that a job is gone before the collector moves it. */
const IN_FLIGHT = 256
const NOT_A_PAGE =
  /\.(?:a?png|avif|gif|ico|jpe?g|svg|webp|css|m?js|json|map|wasm|webmanifest|xml|atom|rss|txt|csv|ics|pdf|epub|docx?|xlsx?|pptx?|zip|gz|dmg|exe|apk|mp[34]|ogg|wav|webm|woff2?)$/i

export interface CrawlInput {
  site: Site
  /** The URLs that `paths` names. */
  declared: { has(path: string): boolean; keys(): Iterable<string> }
  ruleOf: RuleLookup
  crawl: boolean | CrawlLimits
  files: Pick<CrawlerFiles, 'headTags' | 'isRedirected'>
  /** The names of the user's own files and of the client build's. */
  ownFiles: Set<string>
  render: Render
  /** Whether the home page can be rendered only to read the route tables. */
  canProbe: boolean
  output: 'file' | 'none'
  concurrency: number | undefined
  /** In a sharded build: whether this process renders the path. */
  owns?: ((path: string) => boolean) | undefined
  onPage(outcome: Outcome): void
  /** A URL that gets no file from us. `exists` is set when the user has one for it. */
  onUnrendered(path: string, exists: boolean): void
  onProgress(done: number, waiting: number): void
  warn(message: string): void
}

export interface CrawlResult {
  routes: KnownRoutes
  notFound: NotFoundPage | undefined
}

/** Finds every URL of the site, from route tables, `paths` and links, and has each rendered once. */
export async function crawlSite(input: CrawlInput): Promise<CrawlResult> {
  const { site, declared, ruleOf, files, ownFiles, render, owns = () => true } = input
  const routes = new KnownRoutes(site)
  const frontier = new Frontier(typeof input.crawl === 'object' ? input.crawl : {}, (path) =>
    routes.patternOf(path),
  )
  const failures = new PageFailures()
  const redirects = new Map<string, string>()
  // Most links lead somewhere known, and a lookup is far cheaper than resolving them again.
  const knownHrefs = new Set<string>()
  let notFound: NotFoundPage | undefined
  let done = 0

  const learn = (found: string[]): void => {
    for (const route of found) for (const path of routes.add(route)) frontier.add(path)
  }

  function follow(href: string, from: Visit): string | undefined {
    const path = linkedPath(site, href, pageUrl(site, from.path))
    if (path && !NOT_A_PAGE.test(withoutQuery(path)) && input.crawl)
      frontier.add(withoutQuery(path), from)
    return path && withoutQuery(path)
  }

  function accept(visit: Visit, outcome: Outcome): void {
    learn(outcome.routes)
    outcome.warnings.forEach(input.warn)
    if (!outcome.isPage) return
    const { record } = outcome
    if (owns(visit.path)) input.onPage(outcome)
    const target = record.location && follow(record.location, visit)
    // A redirect that only adds a query string settles in the browser.
    if (target && (target !== visit.path || !record.location?.includes('?')))
      redirects.set(visit.path, target)
    if (!input.crawl || record.status >= 300) return
    for (const href of record.body.links) {
      if (knownHrefs.has(href) || href.startsWith('#')) continue
      if (href.startsWith('/')) knownHrefs.add(href)
      follow(href, visit)
    }
    for (const { tag, attributes } of record.head) {
      if (tag === 'link' && attributes.hreflang && attributes.href) follow(attributes.href, visit)
    }
  }

  /** The job for a URL, unless it is not ours to render. */
  function jobFor({ path, from }: Visit): Job | undefined {
    if (path === NOT_FOUND_PATH || path === '/404.html' || files.isRedirected(path))
      return undefined
    if (path.includes('?') || ruleOf(path).render === false)
      return void input.onUnrendered(path, false)
    const name = decodedFileName(path)
    if (from !== undefined && (name === undefined || path.length > limits.urlLength)) {
      return void input.warn(
        `${path.slice(0, 120)}, linked from ${readablePath(from)}, cannot be the name of a file and was not rendered.`,
      )
    }
    const file = pageFile(site, path)
    const existing = [name, file, `${name}/index.html`].find((candidate) =>
      ownFiles.has(candidate ?? ''),
    )
    if (existing) {
      if (from === undefined && !declared.has(path))
        input.warn(
          `Your own ${existing} is kept, so the route ${readablePath(path)} was not rendered.`,
        )
      return void input.onUnrendered(path, true)
    }
    if (from !== undefined && path === '/index.html') return undefined
    return {
      path,
      declared: declared.has(path) || undefined,
      output: owns(path) ? input.output : 'none',
      forced: files.headTags(path),
      notFoundLikeness: notFound?.likeness,
    }
  }

  // The home page goes first and alone: it shows the route tables, and what a broken link looks like.
  frontier.add('/')
  const start = frontier.next() as Visit
  const homeJob = jobFor(start)
  for (const path of declared.keys()) frontier.add(path)
  let home: Outcome | undefined
  if (homeJob) {
    home = await render(homeJob).catch((error: unknown) => void failures.add('/', undefined, error))
    if (home) accept(start, home)
    done++
  }
  if (input.canProbe && (!homeJob || ruleOf('/').render !== 'node')) {
    const probe = await render({ path: '/', output: 'none', renderer: 'node' }).catch(
      () => undefined,
    )
    learn(probe?.routes ?? [])
  }
  if (ruleOf(NOT_FOUND_PATH).render !== false) {
    const inRole: Render = (job) =>
      render({ ...job, renderer: ruleOf(NOT_FOUND_PATH).render || undefined })
    notFound = await renderNotFound(inRole, routes, home, files.headTags(undefined)).catch(
      (error: unknown) => {
        // An app with a router of its own may simply not expect unknown URLs.
        if (routes.all.length || (homeJob && !home)) failures.add(NOT_FOUND_PATH, undefined, error)
        return undefined
      },
    )
    learn(notFound?.routes ?? [])
  }

  if (homeJob && !home) failures.throwIfAny()

  await new Promise<void>((resolve, reject) => {
    const most = Math.max(IN_FLIGHT, input.concurrency ?? 0)
    let inFlight = 0
    let stopped = false
    const stop = (error: unknown): void => {
      stopped = true
      reject(error)
    }
    const fill = (): void => {
      for (let next; !stopped && inFlight < most && (next = frontier.next());) {
        const visit = next
        const job = owns(visit.path) ? jobFor(visit) : undefined
        if (!job) continue
        if (done + ++inFlight > limits.pages) throw tooManyPages()
        render(job)
          .then(
            (outcome) => stopped || accept(visit, outcome),
            (error: unknown) => stopped || failures.add(visit.path, visit.from, error),
          )
          .then(() => {
            done++
            inFlight--
            fill()
          })
          .catch(stop)
      }
      input.onProgress(done, frontier.size + inFlight)
      if (!inFlight) resolve()
    }
    fill()
  })
  failures.throwIfAny()
  checkRedirectChains(redirects, (path) => routes.patternOf(path))
  return { routes, notFound }
}

export function tooManyPages(): PreheadError {
  return new PreheadError(
    'limit-exceeded',
    `the site has more than ${limits.pages.toLocaleString('en')} pages to render`,
    'Set render: false for the long tail in routes. Those URLs are still listed, and prehead/server can render them on demand.',
  )
}
