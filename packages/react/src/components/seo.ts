import { escapeJson, normalizePath, patternTable } from '@prehead/core'
import { useMemo } from 'react'
import type { Graph, Thing, WithContext } from 'schema-dts'
import { TABLE_TIER } from '../store/declaration.ts'
import { useDeclaration } from '../store/use-declaration.ts'
import { seoContent, type SeoProps } from './seo-tags.ts'

/**
 * Writes the title, description, canonical, robots, Open Graph, Twitter card and hreflang tags.
 * What a page leaves out, it keeps from its layout.
 * @example <Seo title={post.title} description={post.summary} image={post.cover} type="article" />
 */
export function Seo(props: SeoProps): null {
  useDeclaration(seoContent(props))
  return null
}

export interface RouteMetaProps {
  /** The router's current pathname. */
  path: string
  /** `<Seo>`'s props by pattern. Matching rows combine, and the most specific value wins. */
  table: Readonly<Record<string, SeoProps | undefined>> | null | undefined
}

/**
 * Takes the head from one table of routes. It beats `<HeadOutlet>`, and a page's own tags beat it.
 * @example <RouteMeta path={pathname} table={{ '/about': { title: 'About' }, '*': { title: 'Shop' } }} />
 */
export function RouteMeta({ path, table }: RouteMetaProps): null {
  const rowsFor = useMemo(() => patternTable(table ?? {}), [table])
  const rows = rowsFor(normalizePath(path)).reverse()
  const given = rows
    .flatMap((row) => Object.entries(row ?? {}))
    .filter(([, value]) => value != null)
  useDeclaration(given.length ? seoContent(Object.fromEntries(given)) : { tags: [] }, TABLE_TIER)
  return null
}

export interface JsonLdProps<T extends Thing = Thing> {
  /** `@context` defaults to schema.org. */
  data:
    WithContext<T> | Exclude<T, string> | Graph | readonly (WithContext<T> | Exclude<T, string>)[]
  /** A stronger tag with the same id replaces this one. */
  id?: string
}

/**
 * Adds structured data. A page can have any number.
 * @example <JsonLd data={{ '@type': 'Restaurant', name: 'Olive & Ember' }} />
 */
export function JsonLd<T extends Thing = Thing>({ data, id }: JsonLdProps<T>): null {
  const withContext = (thing: unknown): object => ({
    '@context': 'https://schema.org',
    ...(thing as object),
  })
  const json = JSON.stringify(Array.isArray(data) ? data.map(withContext) : withContext(data))
  const attributes = { type: 'application/ld+json', ...(id && { id }) }
  useDeclaration({ tags: data ? [{ tag: 'script', attributes, text: escapeJson(json) }] : [] })
  return null
}
