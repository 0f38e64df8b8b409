import { linkedPath, PreheadError, readablePath, withoutQuery } from '@prehead/core'
import type { CrawlInput } from './crawl.ts'
import type { Frontier, Visit } from './frontier.ts'
import type { KnownRoutes } from './known-routes.ts'

/** A route that only signed-in visitors reach never gets a URL, and must not cost a render of every page. */
const MOST_PAGES = 8
const OWN_FAULT = /^(?:render-failed|render-timeout|worker-crashed)$/

type Input = Pick<CrawlInput, 'site' | 'ruleOf' | 'render' | 'warn'>

function sharedStart(path: string, pattern: string): number {
  let length = 0
  while (length < path.length && path[length] === pattern[length]) length++
  return length
}

/** Finds the URLs of parameter routes that no link leads to, by pressing what pages have in place of links. */
export class ClickedPages {
  /** The parameter routes that got URLs in this way, which may not be all of theirs. */
  readonly filled = new Set<string>()
  readonly #input: Input
  readonly #routes: KnownRoutes
  readonly #frontier: Frontier
  readonly #untried: Visit[] = []
  #tried = 0

  constructor(input: Input, routes: KnownRoutes, frontier: Frontier) {
    this.#input = input
    this.#routes = routes
    this.#frontier = frontier
  }

  /** Takes a rendered page of a route without parameters, which may be a list. */
  add(visit: Visit): void {
    const { render } = this.#input.ruleOf(visit.path)
    if (render === 'auto' || render === 'dom') this.#untried.push(visit)
  }

  /** Tries pages, the likeliest first, until one of them leads to a new URL. */
  async explore(): Promise<void> {
    const { ruleOf } = this.#input
    const unfilled = this.#routes
      .unfilled(this.#frontier.seen)
      .filter((pattern) => ruleOf(pattern).render !== false)
    // `/products` comes first for `/product/:id`, and then the home page.
    const rank = ({ path }: Visit): number =>
      path === '/' ? 3.5 : Math.max(...unfilled.map((pattern) => sharedStart(path, pattern)))
    this.#untried.sort((a, b) => rank(b) - rank(a) || (a.path < b.path ? -1 : 1))
    while (unfilled.length && !this.#frontier.size && this.#tried < MOST_PAGES) {
      const visit = this.#untried.shift()
      if (!visit) return
      this.#tried++
      await this.#press(visit)
    }
  }

  /** Nothing says that a page without a link was meant to be opened by its URL, so its fault is a warning. */
  excuses({ path, isClicked }: Visit, error: unknown): boolean {
    if (!isClicked || !(error instanceof PreheadError) || !OWN_FAULT.test(error.code)) return false
    this.#input.warn(
      `${readablePath(path)}, which only a click leads to, gets no file: ${error.problem}. Have the page find its data from its URL.`,
    )
    return true
  }

  async #press(visit: Visit): Promise<void> {
    const { site, render } = this.#input
    const job = { path: visit.path, output: 'none', renderer: 'dom', seeksClicks: true } as const
    const outcome = await render(job).catch(() => undefined)
    for (const url of outcome?.clickedUrls ?? []) {
      const path = withoutQuery(linkedPath(site, url) ?? '/')
      const pattern = !this.#frontier.seen.has(path) && this.#routes.patternOf(path)
      if (!pattern) continue
      this.filled.add(pattern)
      this.#frontier.add(path, { ...visit, isClicked: true })
    }
  }
}
