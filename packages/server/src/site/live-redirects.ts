import type { Site } from '@prehead/core'
import { createRedirectMatcher, type RedirectMatcher } from '@prehead/sitemap'
import { readSource, type KeptBuild } from './kept-build.ts'

/** After a failure, and however short `maxAge` is, the source is left alone this long. */
const REST_MS = 1000

export interface LiveRedirects {
  match(url: string): Promise<ReturnType<RedirectMatcher>>
  /** Makes the next request wait for a new list. */
  invalidate(): void
}

/**
 * Every request needs the redirects, so an expired list stays in use while the next is read. With
 * no list at all, the redirect pages that the build wrote still answer.
 */
export function liveRedirects(
  build: KeptBuild,
  site: Site,
  maxAge: number,
  report: (error: unknown) => void,
): LiveRedirects {
  let matcher: RedirectMatcher | undefined
  let awaited: Promise<void> | undefined
  let due = Infinity
  let reads = 0

  async function read(): Promise<void> {
    const turn = ++reads
    due = Infinity
    let wait = REST_MS
    try {
      const rules = await readSource(build, 'redirects', build.options.redirects)
      const next = await createRedirectMatcher(rules, site)
      if (turn === reads) matcher = next
      wait = Math.max(wait, maxAge * 1000)
    } catch (error) {
      report(error)
    }
    if (turn === reads && build.liveSources.includes('redirects')) due = Date.now() + wait
  }

  return {
    async match(url) {
      if (Date.now() >= due) void read()
      await (awaited ??= read())
      return matcher?.(url)
    },
    invalidate: () => void (awaited = undefined),
  }
}
