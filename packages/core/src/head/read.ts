import { metaName, type HeadTag } from './tag.ts'

/** The first title's text. */
export function titleOf(head: readonly HeadTag[]): string | undefined {
  return head.find(({ tag }) => tag === 'title')?.text
}

/** The content of the first meta tag with this lower-case name or property. */
export function metaContent(head: readonly HeadTag[], name: string): string | undefined {
  return head.find((tag) => metaName(tag) === name)?.attributes.content
}

/** The links that have this lower-case relation. */
export function linksWithRel(head: readonly HeadTag[], rel: string): HeadTag[] {
  return head.filter(
    ({ tag, attributes }) =>
      tag === 'link' && attributes.rel?.toLowerCase().split(/\s+/).includes(rel),
  )
}

/** The first canonical link's `href`, as written. */
export function canonicalOf(head: readonly HeadTag[]): string | undefined {
  return linksWithRel(head, 'canonical')[0]?.attributes.href
}

/** Whether a robots or googlebot meta tag keeps the page out of search results. */
export function isNoindex(head: readonly HeadTag[]): boolean {
  return head.some((tag) => {
    const name = metaName(tag)
    return (
      (name === 'robots' || name === 'googlebot') &&
      /(?:^|,)\s*none\s*(?:,|$)|\bnoindex\b/i.test(tag.attributes.content ?? '')
    )
  })
}
