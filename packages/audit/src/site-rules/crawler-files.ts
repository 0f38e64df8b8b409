import { withoutQuery } from '@prehead/core'
import type { SiteFlag, WholeSite } from '../whole-site.ts'

export function checkRobots(site: WholeSite, flag: SiteFlag): void {
  if (site.closed) return flag('site-blocked', '/', 'robots.txt disallows every page')
  const messages = new Map<number, string | false>()
  for (const page of site.pages) {
    if (page.status !== 200) continue
    if (page.noindex) {
      if (site.blocks(page))
        flag('noindex-blocked', page.path, 'is noindex, and robots.txt blocks it')
      continue
    }
    for (const id of site.index.slice(page.anchorsEnd, page.assetsEnd)) {
      if (!messages.has(id))
        messages.set(id, site.blocksFile(id) && `needs ${site.name(id)}, which robots.txt blocks`)
      const message = messages.get(id)
      if (message && !site.blocks(page)) flag('asset-blocked', page.path, message)
    }
  }
}

export function checkSitemap(site: WholeSite, flag: SiteFlag): void {
  for (const page of site.pages) {
    const reason = page.listed && site.whyNotIndexable(page)
    // A staging site lists the URLs of production, and is closed on purpose.
    if (!reason || (site.closed && page.status === 200)) continue
    const rule =
      page.status >= 400
        ? 'sitemap-missing'
        : page.noindex && page.status === 200
          ? 'sitemap-noindex'
          : 'sitemap-conflict'
    flag(rule, page.path, `is in the sitemap, and ${reason}`)
  }
  for (const [path, message] of site.contents.sitemapProblems ?? []) {
    flag('sitemap-invalid', path, message)
  }
  for (const path of site.contents.listedWithoutPage ?? []) {
    const { kind } = site.lookUp(withoutQuery(path))
    if (kind === 'missing') flag('sitemap-missing', path, 'is in the sitemap, and does not exist')
    if (kind === 'redirect') flag('sitemap-conflict', path, 'is in the sitemap, and redirects')
  }
}
