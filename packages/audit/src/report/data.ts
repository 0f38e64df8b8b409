import { readablePath, type PageRecord } from '@prehead/core'
import type { HeadFacts } from '../head-facts.ts'
import type { Finding } from '../rules.ts'

/** One page, as the report and the inspector show it. */
export interface PageView {
  /** As people read it, with no percent-encoding. */
  path: string
  url: string
  status: number
  /** Why search engines will leave it out. */
  notIndexable?: string | undefined
  listed: boolean
  leftOut?: string | undefined
  title?: string | undefined
  description?: string | undefined
  canonical?: string | undefined
  lang?: string | undefined
  /** What the share card shows, where that differs from the search result. */
  card: Partial<Record<'title' | 'description' | 'image' | 'style', string | undefined>>
  /** It may be cut short of `textLength`. */
  text: string
  textLength: number
  findings: Pick<Finding, 'rule' | 'severity' | 'message'>[]
}

/** A declared head tag and its fate. */
export interface TagView {
  html: string
  source: string
  /** The weaker tags that it replaced. */
  overrode: { html: string; source: string }[]
  /** It lost, and no one tag took its place. */
  dropped?: boolean
}

/** What the inspector adds to the view of its one page. */
export interface LiveView {
  /** The inspector's own address. */
  href: string
  path: string
  tags: TagView[]
  /** The paths that the page links to. */
  links: string[]
  /** Why there is no page to show. */
  error?: string
}

export interface ViewerData {
  site: string
  pages: PageView[]
  /** A source for each preview image that can be shown, by its URL. */
  images: Record<string, string>
  live?: LiveView
}

export function pageView(
  record: PageRecord,
  { titles, canonicals, meta, staging }: HeadFacts,
  listing: Pick<PageView, 'url' | 'listed' | 'leftOut'>,
): PageView {
  // The clone holds no slice of the page's HTML alive.
  return structuredClone({
    path: readablePath(record.path),
    url: listing.url,
    status: record.status,
    notIndexable: staging ? 'is noindex, like all of this staging build' : undefined,
    listed: listing.listed,
    leftOut: listing.leftOut,
    title: titles[0],
    description: meta.get('description'),
    canonical: canonicals[0],
    lang: record.lang,
    card: {
      title: meta.get('og:title') ?? meta.get('twitter:title'),
      description: meta.get('og:description') ?? meta.get('twitter:description'),
      image: meta.get('og:image') ?? meta.get('twitter:image'),
      style: meta.get('twitter:card'),
    },
    text: record.body.excerpt,
    textLength: record.body.textLength,
    findings: [],
  })
}
