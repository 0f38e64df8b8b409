import { resolve } from 'node:path'
import { pageUrl, PreheadError, type PageRecord, type Site } from '@prehead/core'
import type { PageListing } from './add-page.ts'
import { startChecks } from './checks.ts'
import type { AuditOption, AuditSettings } from './option.ts'
import { pageView, type PageView } from './report/data.ts'
import { viewerHtml } from './report/html.ts'
import { checkReportFile, writeReportFile } from './report/report-file.ts'
import type { Finding } from './rules.ts'
import { summarize, totals } from './summary.ts'
import type { SiteContents } from './whole-site.ts'

export interface FinishOptions extends SiteContents {
  /** The folder that the report's file name is relative to. */
  root: string
  /** Vite's `publicDir`, where a report would be deployed by the next build. */
  publicDir?: string | undefined
}

export interface AuditResult {
  /** Errors first, then by rule, page and message. */
  findings: Finding[]
  /** Empty when nothing was found. */
  summary: string
  /** Set when a finding reaches `failOn`. */
  failure?: PreheadError
  /** Where the report was written. */
  reportFile?: string
}

export interface Audit {
  /** Call it once for each page, in any order. */
  add(record: PageRecord, listing: PageListing): void
  finish(options: FinishOptions): Promise<AuditResult>
}

const DEFAULT_REPORT = '.prehead/audit.html'

function failureOf(findings: Finding[], { failOn }: AuditSettings): PreheadError | undefined {
  const failing = findings.filter(
    ({ severity }) => failOn === 'warning' || (failOn === 'error' && severity === 'error'),
  )
  const [first] = failing
  if (!first) return undefined
  return new PreheadError(
    'audit-failed',
    `the audit found ${totals(findings)}, starting with ${first.rule} on ${first.path}: ${first.message}`,
    `Mend them, or tune the rule in audit.rules or audit.routes. The build stops because audit.failOn is '${failOn}'.`,
  )
}

/** Checks each page as it arrives, and the site as a whole at the end. */
export function createAudit(option: AuditOption | undefined, { site }: { site: Site }): Audit {
  if (option === false) return { add() {}, finish: async () => ({ findings: [], summary: '' }) }
  const settings = typeof option === 'object' ? option : {}
  const checks = startChecks(settings, site)
  const views = new Map<string, PageView>()
  return {
    add(record, listing) {
      const head = checks.checkPage(record, listing)
      if (settings.report) {
        const url = listing.url ?? pageUrl(site, record.path)
        views.set(record.path, pageView(record, head, { ...listing, url }))
      }
    },
    async finish(options) {
      const { whole, findings } = await checks.checkSite(options)
      const summary = summarize(findings, whole.pages.length)
      const result = { findings, summary, failure: failureOf(findings, settings) }
      if (!settings.report) return result

      const { root, dirs, publicDir } = options
      const reportFile = resolve(root, settings.report === true ? DEFAULT_REPORT : settings.report)
      checkReportFile(reportFile, publicDir ? [...dirs, publicDir] : dirs)
      // It needs an HTML parser, which a build without a report never loads.
      const { reportData } = await import('./report/site-report.ts')
      writeReportFile(reportFile, viewerHtml(reportData(whole, views, findings)))
      return { ...result, reportFile }
    },
  }
}
