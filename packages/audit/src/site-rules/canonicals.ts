import { OFF_SITE, type Page } from '../site-index.ts'
import type { SiteFlag, WholeSite } from '../whole-site.ts'

/** A copy of the home page, or a landing page or two, may name it on purpose. A layout names it everywhere. */
function strayedHome(site: WholeSite, home: Page, pointing: Page[]): Page[] {
  const others = site.pages.filter((page) => page !== home && page.status === 200 && !page.noindex)
  if (pointing.length > 1 && pointing.length === others.length) return pointing
  const different = pointing.filter((page) => page.contentHash !== home.contentHash)
  return different.length > 2 || different.length > others.length / 2 ? different : []
}

export function checkCanonicals(site: WholeSite, flag: SiteFlag): void {
  const home = site.index.pageAt('/')
  const pointingHome: Page[] = []
  for (const page of site.pages) {
    if (page.canonical === OFF_SITE || page.noindex || site.isOwnCanonical(page)) continue
    const { kind, page: target } = site.destination(page.canonical)
    const has = `has the canonical ${site.name(page.canonical)}`
    if (kind === 'missing') flag('canonical-broken', page.path, `${has}, which does not exist`)
    else if (kind === 'redirect') flag('canonical-redirect', page.path, `${has}, which redirects`)
    else if (target?.noindex) flag('canonical-noindex', page.path, `${has}, which is noindex`)
    else if (target && target === home) pointingHome.push(page)
  }
  if (!home || !pointingHome.length) return
  for (const page of strayedHome(site, home, pointingHome)) {
    flag('canonical-home', page.path, 'names the home page as its canonical, so is not indexed')
  }
}

export function checkAlternates(site: WholeSite, flag: SiteFlag): void {
  const names = (page: Page, other: Page): boolean =>
    page.alternates?.some((id) => site.destination(id < 0 ? ~id : id).page === other) ?? false

  for (const page of site.pages) {
    if (!page.alternates || page.noindex || !site.isOwnCanonical(page)) continue
    if (!names(page, page) && page.alternates.some((id) => id >= 0))
      flag('hreflang-not-reciprocal', page.path, 'is not among its own alternates')
    for (const stored of new Set(page.alternates)) {
      const isDefault = stored < 0
      const id = isDefault ? ~stored : stored
      if (isDefault && page.alternates.includes(id)) continue
      const { kind, page: target } = site.destination(id)
      const report = (rule: 'hreflang-invalid' | 'hreflang-not-reciprocal', fate: string): void =>
        flag(rule, page.path, `has the alternate ${site.name(id)}, which ${fate}`)
      if (kind === 'missing') report('hreflang-invalid', 'does not exist')
      // x-default is often a language chooser, or a redirect by the visitor's language.
      else if (isDefault) continue
      else if (kind === 'redirect') report('hreflang-invalid', 'redirects')
      else if (target && !target.alternates?.includes(page.id) && !names(target, page))
        report('hreflang-not-reciprocal', 'does not name it back')
    }
  }
}
