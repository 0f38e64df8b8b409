/** A `Date`, ISO text (`2026-03-04`, `2026-03-04T10:00:00Z`) or SQL text (`2026-03-04 10:00:00`). */
export type DateInput = Date | string

export type ChangeFrequency =
  'always' | 'hourly' | 'daily' | 'weekly' | 'monthly' | 'yearly' | 'never'

export interface SitemapVideo {
  thumbnail: string
  title: string
  description: string
  /** The video file. This or `playerUrl` is required. */
  contentUrl?: string
  playerUrl?: string
  /** In seconds, from 1 to 28,800. */
  duration?: number
  expirationDate?: DateInput
  /** From 0 to 5. */
  rating?: number
  viewCount?: number
  publicationDate?: DateInput
  tags?: readonly string[]
  familyFriendly?: boolean
  /** `countries` holds ISO 3166 codes. */
  restriction?: { relationship: 'allow' | 'deny'; countries: readonly string[] }
  requiresSubscription?: boolean
  uploader?: string | { name: string; info?: string }
  platform?: { relationship: 'allow' | 'deny'; platforms: readonly ('web' | 'mobile' | 'tv')[] }
  live?: boolean
}

export interface SitemapNews {
  publication: { name: string; language: string }
  publicationDate: DateInput
  title: string
}

/** What a sitemap can say about a URL. `null` is the same as leaving a field out. */
export interface SitemapHints {
  lastmod?: DateInput | null
  changefreq?: ChangeFrequency | (string & {}) | null
  /** From 0 to 1. */
  priority?: number | string | null
  /** Image URLs. */
  images?: readonly string[] | null
  videos?: readonly SitemapVideo[] | null
  news?: SitemapNews | null
  /** From a language (or `x-default`) to the URL of that version. */
  alternates?: Readonly<Record<string, string>> | null
}
