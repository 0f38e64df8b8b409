import { pageUrl, type PageRecord, type Site } from '@prehead/core'
import type { PageListing } from '../add-page.ts'
import { startChecks } from '../checks.ts'
import type { AuditOption } from '../option.ts'
import { readableText } from '../record-from-html.ts'
import type { Page } from '../site-index.ts'
import type { SiteContents } from '../whole-site.ts'
import { pageView, type PageView } from './data.ts'

export interface LivePage extends PageListing, SiteContents {
  record: PageRecord
  html: string
}

/** The view of one page, with the findings that need no other page. */
export async function viewLivePage(
  option: AuditOption | undefined,
  site: Site,
  { record, html, listed, leftOut, ...contents }: LivePage,
): Promise<PageView> {
  const checks = startChecks(typeof option === 'object' ? option : {}, site)
  // Alone and listed, any page would look as if nothing linked to it.
  const head = checks.checkPage(record, { listed: false })
  const { whole, findings } = await checks.checkSite(contents)
  const view = pageView(record, head, { url: pageUrl(site, record.path), listed, leftOut })
  return {
    ...view,
    notIndexable: whole.whyNotIndexable(whole.pages[0] as Page) ?? view.notIndexable,
    text: readableText(html),
    findings,
  }
}
