import { linkedPath, readablePath, withoutQuery } from '@prehead/core'
import { spellings } from '../fragments.ts'
import type { Page } from '../site-index.ts'
import { hash, shown } from '../text.ts'
import type { SiteFlag, WholeSite } from '../whole-site.ts'

function redirectTarget({ index }: WholeSite, page: Page | undefined): string | undefined {
  const path = page?.location && linkedPath(index.site, page.location)
  return path && withoutQuery(path)
}

export function checkLinks(site: WholeSite, flag: SiteFlag): void {
  const { index } = site
  const linked = new Set<Page | undefined>()
  const lastLinkedBy = new Int32Array(index.paths.length).fill(-1)
  // One broken link in a footer is on every page, and its message is made once.
  const messages = new Map<number, string>()

  for (const page of site.pages) {
    for (const id of index.slice(page.start, page.linksEnd)) {
      if (lastLinkedBy[id] === page.id) continue
      lastLinkedBy[id] = page.id
      const { kind, page: target } = site.destination(id)
      if (target === page || kind === 'served') continue
      if (kind === 'page') {
        linked.add(target)
        continue
      }
      // An error page is rendered at an address of its own, and may link to its translations.
      if (target && page.status >= 400 && kind === 'missing') continue
      if (!messages.has(id)) {
        const next = redirectTarget(site, target)
        if (next) linked.add(index.pageAt(next))
        const to = next ? readablePath(next) : target?.location
        const fate =
          kind === 'redirect'
            ? `redirects${to ? ` to ${shown(to)}` : ''}`
            : target
              ? `has status ${target.status}`
              : 'does not exist'
        messages.set(id, `links to ${site.name(id)}, which ${fate}`)
      }
      const rule = kind === 'redirect' ? 'link-redirect' : 'link-broken'
      flag(rule, page.path, messages.get(id) as string)
    }
    for (const id of page.alternates ?? []) {
      const target = site.destination(id < 0 ? ~id : id).page
      if (target !== page) linked.add(target)
    }
  }

  for (const page of site.pages) {
    if (page.listed && page.path !== '/' && !linked.has(page) && !site.whyNotIndexable(page))
      flag('page-orphan', page.path, 'is in the sitemap, and no other page links to it')
  }
}

export function checkFragments(site: WholeSite, flag: SiteFlag): void {
  const { index } = site
  const sorted = new Set<Page>()
  const hasAnchor = (page: Page, name: string): boolean => {
    const anchors = index.slice(page.linksEnd, page.anchorsEnd)
    if (!sorted.has(page)) anchors.sort()
    sorted.add(page)
    const wanted = hash(name)
    let low = 0
    for (let high = anchors.length; low < high;) {
      const middle = (low + high) >> 1
      if ((anchors[middle] as number) < wanted) low = middle + 1
      else high = middle
    }
    return anchors[low] === wanted
  }

  for (const [from, links] of index.fragmentLinks) {
    for (const [id, name] of links) {
      const { kind, page } = site.destination(id)
      if (kind !== 'page' || !page || spellings(name).some((one) => hasAnchor(page, one))) continue
      const message = `links to ${site.name(id)}#${shown(name)}, and that page has no such id`
      flag('fragment-broken', index.pathOf(from), message)
    }
  }
}
