import { join } from 'node:path'
import { pageHref, type HeadTag, type Site } from '@prehead/core'
import { readTextIfPresent, writeAtomically } from './files/disk.ts'
import { ownReason, stagingNoindex, type LeftOutReason, type SiteUrl } from './listing.ts'
import type { CrawlerFileOptions } from './options.ts'
import { parseRobots } from './robots/parse-robots.ts'
import { robotsText } from './robots/robots-text.ts'
import { removeStaleParts } from './sitemap/stale-parts.ts'
import { UrlList } from './sitemap/url-list.ts'

export interface CrawlerFilesContext {
  site: Site
  root: string
  publicDir: string | undefined
  warn(message: string): void
}

export interface WriteTarget {
  dir: string
  clientRoutes: readonly string[]
  hasPage(path: string): boolean
}

export interface CrawlerFiles {
  discover: boolean
  isRedirected(path: string): boolean
  isAllowed(path: string): boolean
  headTags(path: string | undefined): HeadTag[]
  add(url: SiteUrl): LeftOutReason | undefined
  write(target: WriteTarget): Promise<{ files: string[]; listed: number }>
  commit(outDir: string): Promise<void>
  render(): Promise<Map<string, { type: string; body: string | Uint8Array }>>
}

export async function createCrawlerFiles(
  options: CrawlerFileOptions,
  { site, publicDir }: CrawlerFilesContext,
): Promise<CrawlerFiles> {
  const sitemap = typeof options.sitemap === 'object' ? options.sitemap : {}
  const robots = typeof options.robots === 'object' ? options.robots : {}
  const own = publicDir && (await readTextIfPresent(join(publicDir, 'robots.txt')))
  const rules = parseRobots(robotsText(site, robots, own))
  const list = new UrlList(site, undefined)
  const isAllowed = (path: string): boolean => rules.isAllowed(pageHref(site, path), 'Googlebot')
  const render: CrawlerFiles['render'] = async () => {
    const files: Awaited<ReturnType<CrawlerFiles['render']>> = new Map()
    for (const { name, body } of list.files({ name: 'sitemap', ...sitemap })) {
      files.set(name, { type: 'application/xml', body })
    }
    const sitemaps = [...(files.size ? ['/sitemap.xml'] : []), ...(robots.sitemaps ?? [])]
    const body = robotsText(site, { ...robots, sitemaps }, own)
    return files.set('robots.txt', { type: 'text/plain; charset=utf-8', body })
  }
  let written: string[] = []
  return {
    discover: sitemap.discover ?? true,
    isRedirected: () => false,
    isAllowed,
    headTags: () => (options.indexable === false ? [stagingNoindex] : []),
    add(url) {
      const reason =
        ownReason(site, url) ?? (isAllowed(url.path) ? undefined : 'disallowed in robots.txt')
      if (!reason) list.add(url)
      return reason
    },
    async write({ dir }) {
      const files = await render()
      for (const [name, { body }] of files) await writeAtomically(join(dir, name), body)
      written = [...files.keys()]
      return { files: written, listed: list.urls.size }
    },
    commit: (outDir) => removeStaleParts(outDir, 'sitemap', (name) => written.includes(name)),
    render,
  }
}
