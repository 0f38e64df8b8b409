import { isNoindex, metaName, type HeadTag } from '@prehead/core'

/** What the rules and the report read in a head, gathered in one pass. */
export interface HeadFacts {
  titles: string[]
  canonicals: string[]
  /** The first content of each name or property. */
  meta: Map<string, string>
  base: string | undefined
  noindex: boolean
  /** It has the noindex of `indexable: false`. A staging build is audited as production will be. */
  staging: boolean
  /** It has a `rel="prev"` link, so it continues another page. */
  continues: boolean
  alternates: { language: string; href: string }[]
  previewImages: string[]
  /** The URLs of scripts and style sheets. */
  assets: string[]
  jsonLd: string[]
}

export function isJsonLd({ tag, attributes }: HeadTag): boolean {
  return tag === 'script' && /^\s*application\/ld\+json/i.test(attributes.type ?? '')
}

function isStagingTag({ tag, attributes }: HeadTag): boolean {
  return tag === 'meta' && 'data-staging' in attributes
}

function readLink(facts: HeadFacts, { attributes }: HeadTag): void {
  const { rel = '', hreflang, type } = attributes
  const href = attributes.href?.trim() ?? ''
  for (const relation of rel.includes(' ') ? rel.split(' ') : [rel]) {
    switch (relation.toLowerCase()) {
      case 'canonical':
        facts.canonicals.push(href)
        break
      case 'prev':
        facts.continues = true
        break
      case 'stylesheet':
      case 'modulepreload':
        facts.assets.push(href)
        break
      case 'alternate':
        // A feed may state its language too, and is no version of the page.
        if (hreflang !== undefined && (!type || type.includes('html')))
          facts.alternates.push({ language: hreflang, href })
    }
  }
}

function readMeta(facts: HeadFacts, tag: HeadTag): void {
  const name = metaName(tag)
  const content = tag.attributes.content?.trim()
  if (!name || !content) return
  if (!facts.meta.has(name)) facts.meta.set(name, content)
  // One tag can serve two readers, as in name="description" property="og:description".
  const { property } = tag.attributes
  if (property && !facts.meta.has(property)) facts.meta.set(property, content)
  const isImage = name === 'og:image' || name === 'twitter:image' || property === 'og:image'
  if (isImage && !facts.previewImages.includes(content)) facts.previewImages.push(content)
}

export function readHead(head: readonly HeadTag[]): HeadFacts {
  const facts: HeadFacts = {
    titles: [],
    canonicals: [],
    meta: new Map(),
    base: undefined,
    noindex: false,
    staging: false,
    continues: false,
    alternates: [],
    previewImages: [],
    assets: [],
    jsonLd: [],
  }
  for (const element of head) {
    const { tag, attributes, text = '' } = element
    if (isStagingTag(element)) facts.staging = true
    else if (tag === 'meta') readMeta(facts, element)
    else if (tag === 'link') readLink(facts, element)
    else if (tag === 'title') facts.titles.push(text.replace(/\s{2,}|[\t\n\r]/g, ' ').trim())
    else if (tag === 'base') facts.base ??= attributes.href
    else if (isJsonLd(element)) facts.jsonLd.push(text)
    else if (tag === 'script' && attributes.src) facts.assets.push(attributes.src)
  }
  facts.noindex =
    (facts.meta.has('robots') || facts.meta.has('googlebot')) &&
    isNoindex(head.filter((tag) => !isStagingTag(tag)))
  return facts
}
