import { absolutePageUrl, assetUrl, type DateInput, type Site } from '@prehead/core'
import { valuesOf, type Content, type Declaration, type DeclaredTag } from '../store/declaration.ts'

export interface SeoImage {
  url: string
  alt?: string
  width?: number
  height?: number
  /** Such as `image/png`. */
  type?: string
}

export interface RobotsDirectives {
  noindex?: boolean
  nofollow?: boolean
  noarchive?: boolean
  nosnippet?: boolean
  noimageindex?: boolean
  notranslate?: boolean
  indexifembedded?: boolean
  /** Characters; -1 is no limit. */
  maxSnippet?: number
  maxImagePreview?: 'none' | 'standard' | 'large'
  /** Seconds; -1 is no limit. */
  maxVideoPreview?: number
  unavailableAfter?: DateInput
}

export interface SeoProps {
  title?: string
  description?: string
  /** The share preview. Relative URLs become absolute on the site. */
  image?: string | SeoImage | readonly (string | SeoImage)[]
  /** With the plugin it defaults to the page's own URL. */
  canonical?: string
  noindex?: boolean
  /** The finer directives, as an object or as the tag's own text. */
  robots?: RobotsDirectives | string | readonly string[]
  /** `og:type`. It defaults to `article` where `article` is given, and otherwise to `website`. */
  type?: string
  /** `en-GB` or `en_GB`. */
  locale?: string
  siteName?: string
  /** From a language (or `x-default`) to the URL of that version. */
  alternates?: Readonly<Record<string, string>>
  /** The card defaults to `summary_large_image` where there is an image, and otherwise to `summary`. */
  twitter?: {
    card?: 'summary' | 'summary_large_image' | 'app' | 'player'
    site?: string
    creator?: string
  }
  article?: {
    publishedTime?: DateInput
    modifiedTime?: DateInput
    expirationTime?: DateInput
    author?: string | readonly string[]
    section?: string
    tags?: readonly string[]
  }
}

const listOf = <T>(value: T | readonly T[] | undefined): T[] =>
  value ? ([value].flat() as T[]) : []

const asText = (value: unknown): string =>
  value instanceof Date ? value.toISOString() : String(value)

/** The directives of every `<Seo>` so far, so a page's `nofollow` keeps its layout's `noindex`. */
function robotsContent(chain: SeoProps[]): string {
  const directives = new Map<string, unknown>([['noindex', false]])
  for (const { robots, noindex } of chain) {
    if (typeof robots === 'string' || Array.isArray(robots)) {
      for (const directive of String(robots).split(',')) {
        const [name = '', ...value] = directive.trim().split(':')
        if (name === 'index' || name === 'follow') directives.delete(`no${name}`)
        directives.set(name, value.join(':') || !!name)
      }
    } else {
      for (const [name, value] of Object.entries(robots ?? {})) {
        const separator = name === 'unavailableAfter' ? '_' : '-'
        if (value !== undefined)
          directives.set(name.replace(/[A-Z]/g, `${separator}$&`).toLowerCase(), value)
      }
    }
    if (noindex !== undefined) directives.set('noindex', noindex)
  }
  const listed = [...directives]
    .filter(([name, value]) => value !== false && !directives.get(`no${name}`))
    .map(([name, value]) => (value === true ? name : `${name}:${asText(value)}`))
  // An explicit `noindex={false}` has to cover a weaker noindex, so it needs a tag of its own.
  return listed.join(', ') || 'index'
}

function deriveSeoTags(declarations: Declaration[], own: Declaration, site: Site): DeclaredTag[] {
  const props = own.values as SeoProps
  const { title, description, canonical, article, twitter } = props
  const chain = valuesOf<SeoProps>(declarations.slice(0, declarations.indexOf(own) + 1), 'seo')
  const tags: DeclaredTag[] = []
  const meta = (name: string, value: unknown): void => {
    if (value == null || value === '') return
    const key = /^(?:og|article):/.test(name) ? 'property' : 'name'
    tags.push({ tag: 'meta', attributes: { [key]: name, content: asText(value) } })
  }
  // A default must not cover a tag that someone wrote out.
  const fallback = (name: string, value: string): string | undefined =>
    declarations.some(({ tags: written }) =>
      written.some(({ attributes }) => (attributes.name ?? attributes.property) === name),
    )
      ? undefined
      : value

  if (title) tags.push({ tag: 'title', attributes: {}, text: title })
  meta('description', description)
  const url = canonical && absolutePageUrl(site, canonical)
  if (url) tags.push({ tag: 'link', attributes: { rel: 'canonical', href: url } })
  if (props.noindex !== undefined || props.robots) {
    const content = robotsContent(chain)
    const coversSomething =
      !fallback('robots', content) ||
      chain.some((other) => other !== props && (other.noindex || other.robots))
    if (content !== 'index' || coversSomething) meta('robots', content)
  }

  const inheritedType = chain.findLast((other) => other.type || other.article)
  const type = inheritedType && (inheritedType.type ?? 'article')
  meta('og:type', inheritedType === props ? type : fallback('og:type', type ?? 'website'))
  meta('og:title', title)
  meta('og:description', description)
  meta('og:url', url)
  meta('og:site_name', props.siteName)
  meta('og:locale', props.locale?.replace('-', '_'))
  const images = listOf(props.image).map((image): SeoImage =>
    typeof image === 'string' ? { url: image } : image,
  )
  for (const image of images) {
    meta('og:image', assetUrl(site, image.url))
    for (const name of ['type', 'width', 'height', 'alt'] as const)
      meta(`og:image:${name}`, image[name])
  }

  meta('article:published_time', article?.publishedTime)
  meta('article:modified_time', article?.modifiedTime)
  meta('article:expiration_time', article?.expirationTime)
  for (const author of listOf(article?.author)) meta('article:author', author)
  meta('article:section', article?.section)
  for (const tag of listOf(article?.tags)) meta('article:tag', tag)

  const card =
    chain.findLast((other) => other.twitter?.card)?.twitter?.card ??
    (chain.some((other) => listOf(other.image).length) ? 'summary_large_image' : 'summary')
  meta('twitter:card', twitter?.card ?? fallback('twitter:card', card))
  meta('twitter:site', twitter?.site)
  meta('twitter:creator', twitter?.creator)
  meta('twitter:title', title)
  meta('twitter:description', description)
  meta('twitter:image', images[0] && assetUrl(site, images[0].url))
  meta('twitter:image:alt', images[0]?.alt)

  for (const [hreflang, href] of Object.entries(props.alternates ?? {})) {
    tags.push({
      tag: 'link',
      attributes: { rel: 'alternate', hreflang, href: absolutePageUrl(site, href) },
    })
  }
  return tags
}

export function seoContent(values: SeoProps): Content {
  return { tags: [], kind: 'seo', values, derive: deriveSeoTags }
}
