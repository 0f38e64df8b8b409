import { canonicalOf, stripBase, type Site } from '@prehead/core'
import { getsFile, type Outcome, routesLine, type RuleLookup } from '@prehead/render'
import { Examples } from './tally.ts'

/** What Lighthouse's phone gets in a second. */
const SLOW_PHONE_BYTES = 200_000
/** From here on, early reads cannot win back the time that a main image takes from the bundle. */
const HEAVY_IMAGE_BYTES = 100_000

/** Mistakes that show only across a site's pages. */
export class SiteWarnings {
  readonly #site: Site
  readonly #ruleOf: RuleLookup
  readonly #nearlyEmpty = new Examples()
  readonly #emptyRoutes = new Set<string>()
  readonly #withHeavyImage = new Examples()
  #heaviest = { url: '', bytes: 0 }
  #otherOrigin: string | undefined
  #isAnyListed = false

  constructor(site: Site, ruleOf: RuleLookup) {
    this.#site = site
    this.#ruleOf = ruleOf
  }

  add(outcome: Outcome, leftOut: string | undefined): void {
    const {
      record: { path, head },
      pattern,
      nearlyEmpty,
      mainImage,
      renderedBy,
    } = outcome
    const isLastWord = renderedBy?.renderer === 'none' || this.#ruleOf(path).render === 'browser'
    // A failed request is the likelier cause, and has a warning of its own.
    if (nearlyEmpty && !outcome.requests?.failed && !isLastWord && getsFile(outcome)) {
      this.#nearlyEmpty.add(path)
      this.#emptyRoutes.add((pattern && stripBase(this.#site, pattern.replaceAll('?', ''))) || path)
    }
    if (mainImage && mainImage.bytes > HEAVY_IMAGE_BYTES && getsFile(outcome)) {
      this.#withHeavyImage.add(path)
      if (mainImage.bytes > this.#heaviest.bytes) this.#heaviest = mainImage
    }
    this.#isAnyListed ||= !leftOut
    if (leftOut === 'canonical is another URL' && (path === '/' || !this.#otherOrigin))
      this.#otherOrigin = /^https?:\/\/[^/]+/.exec(canonicalOf(head) ?? '')?.[0]
  }

  /** `unfilled` are the parameter routes that got no URL. A shard sees too little to miss any page. */
  messages(pageCount: number, unfilled: string[], isShard: boolean): string[] {
    const { origin, base } = this.#site
    const empty = this.#nearlyEmpty
    const isEverywhere = empty.count === pageCount || this.#emptyRoutes.size > 8
    const patterns = isEverywhere ? ['/*'] : [...this.#emptyRoutes].sort()
    const next = this.#ruleOf(empty.first[0] ?? '/').render === 'node' ? "'auto'" : "'browser'"
    const other = !this.#isAnyListed && this.#otherOrigin
    const { url, bytes } = this.#heaviest
    return [
      unfilled.length &&
        `No URL was found for ${unfilled.join(', ')}. Link to its pages, name them in paths, or set ${routesLine(unfilled.slice(0, 1), 'false')}.`,
      empty.count &&
        `${empty} came out nearly empty. If visitors see more, set ${routesLine(patterns, next)}.`,
      bytes &&
        `A heavy main image slows down ${this.#withHeavyImage}. The largest is ${url}, whose ${Math.round(bytes / 1000)} kB take a slow phone ${(bytes / SLOW_PHONE_BYTES).toFixed(1)} s. Save each at under ${HEAVY_IMAGE_BYTES / 1000} kB, for example as WebP.`,
      !!other &&
        other !== origin &&
        `The pages' canonicals are on ${other}, and site is ${origin}. Make them agree.`,
      !pageCount &&
        !isShard &&
        !!this.#ruleOf('/').render &&
        `No route matched a URL under ${base}. Give the router the same basename as Vite's base.`,
    ].filter((message) => typeof message === 'string')
  }
}
