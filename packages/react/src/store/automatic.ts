import { canonicalOf, pageUrl, withoutQuery, type HeadTag, type SitemapHints } from '@prehead/core'
import { AUTOMATIC_TIER, valuesOf, type Declaration, type DeclaredTag } from './declaration.ts'

export const NOINDEX: HeadTag = { tag: 'meta', attributes: { name: 'robots', content: 'noindex' } }

export interface PageFacts {
  status?: { code: number; location?: string | undefined } | undefined
  sitemap?: (SitemapHints & { exclude?: boolean }) | undefined
}

const statusOf = (declarations: Declaration[]): PageFacts['status'] =>
  valuesOf<PageFacts['status']>(declarations, 'status').at(-1)

/** What `<HttpStatus>` and `<SitemapEntry>` say, from declarations given weakest first. */
export function pageFacts(declarations: Declaration[]): PageFacts {
  const hints = valuesOf<object>(declarations, 'sitemap')
    .flatMap((values) => Object.entries(values))
    .filter(([, value]) => value != null)
  return {
    status: statusOf(declarations),
    sitemap: hints.length ? Object.fromEntries(hints) : undefined,
  }
}

/**
 * The page's own URL as its canonical, and as `og:url` where Open Graph is in use. It covers the
 * tags of index.html, which can only be right for one page, and yields to every declaration.
 */
export function automaticUrl(path: string, templateHasOpenGraph: boolean): Declaration {
  return {
    id: 'automatic',
    rank: AUTOMATIC_TIER,
    tags: [],
    derive(declarations, _own, site) {
      if ((statusOf(declarations)?.code ?? 200) >= 300) return noUrl()
      const href = pageUrl(site, withoutQuery(path))
      const tags: DeclaredTag[] = [{ tag: 'link', attributes: { rel: 'canonical', href } }]
      if (templateHasOpenGraph || declarations.some((other) => other.kind === 'seo')) {
        const declared = canonicalOf(declarations.flatMap((other) => other.tags).reverse())
        const content = declared && /^https?:/.test(declared) ? declared : href
        tags.push({ tag: 'meta', attributes: { property: 'og:url', content } })
      }
      return tags
    },
  }
}

/** Covers the canonical and `og:url` of index.html with nothing, for what is not a page. */
export function noUrl(): DeclaredTag[] {
  return [
    { tag: 'link', attributes: { rel: 'canonical' }, foreign: true },
    { tag: 'meta', attributes: { property: 'og:url' }, foreign: true },
  ]
}
