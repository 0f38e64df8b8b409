import type { RuleId } from '../rules.ts'
import type { Page } from '../site-index.ts'
import { counted, shown } from '../text.ts'
import type { SiteFlag, WholeSite } from '../whole-site.ts'

/** Groups of pages in one language that have the same value. */
function groupsBy(pages: readonly Page[], field: 'title' | 'description'): Iterable<Page[]> {
  const firstByLanguage = new Map<number, Map<unknown, Page>>()
  const groups = new Map<Page, Page[]>()
  for (const page of pages) {
    if (!page[field]) continue
    const firstWith = firstByLanguage.get(page.lang) ?? new Map<unknown, Page>()
    firstByLanguage.set(page.lang, firstWith)
    const first = firstWith.get(page[field])
    if (!first) firstWith.set(page[field], page)
    // Regional versions of one page may read the same.
    else if (page.alternates?.includes(first.id)) continue
    else if (groups.has(first)) groups.get(first)?.push(page)
    else groups.set(first, [first, page])
  }
  return groups.values()
}

export function checkDuplicates(site: WholeSite, flag: SiteFlag): void {
  const competing = site.pages.filter(
    (page) => site.isOwnCanonical(page) && (site.closed || !site.blocks(page)),
  )
  const report = (rule: RuleId, group: Page[], what: string): void => {
    const [first, second] = group as [Page, Page]
    const message =
      group.length === 2
        ? `${what} is on both ${site.name(first.id)} and ${site.name(second.id)}`
        : `${what} is on ${site.name(first.id)} and ${counted(group.length - 1, 'other page')}`
    for (const page of group) flag(rule, page.path, message)
  }
  for (const group of groupsBy(competing, 'title')) {
    report('title-duplicate', group, `the title "${shown(group[0]?.title ?? '')}"`)
  }
  for (const group of groupsBy(competing, 'description')) {
    report('description-duplicate', group, 'the same description')
  }
}
