import { resolve } from 'node:path'
import { pageUrl, PreheadError, type PageRecord, type Site } from '@prehead/core'
import { addPage, type PageListing } from './add-page.ts'
import { readHead } from './head-facts.ts'
import { severityLookup, type AuditOption, type AuditSettings } from './option.ts'
import { pageView, type PageView } from './report/data.ts'
import { viewerHtml } from './report/html.ts'
import { checkReportFile, writeReportFile } from './report/report-file.ts'
import { rules, type Finding, type RuleId } from './rules.ts'
import { SiteIndex } from './site-index.ts'
import { checkAlternates, checkCanonicals } from './site-rules/canonicals.ts'
import { checkRobots, checkSitemap } from './site-rules/crawler-files.ts'
import { checkDuplicates } from './site-rules/duplicates.ts'
import { checkFragments, checkLinks } from './site-rules/links.ts'
import { checkPreviewImages } from './site-rules/preview-images.ts'
import { summarize, totals } from './summary.ts'
import { compareText, detached } from './text.ts'
import { WholeSite, type SiteContents, type SiteFlag } from './whole-site.ts'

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

const siteRules = [
  checkLinks,
  checkFragments,
  checkDuplicates,
  checkCanonicals,
  checkAlternates,
  checkRobots,
  checkSitemap,
  checkPreviewImages,
]

function inOrder(findings: Finding[]): Finding[] {
  const compare = (a: Finding, b: Finding): number =>
    compareText(a.severity, b.severity) ||
    compareText(a.rule, b.rule) ||
    compareText(a.path, b.path) ||
    compareText(a.message, b.message)
  return findings.sort(compare).filter((one, i, all) => !i || compare(all[i - 1] as Finding, one))
}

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
  const severityOf = severityLookup(settings)
  const index = new SiteIndex(site)
  const found: Finding[] = []
  const views = new Map<string, PageView>()
  const lastMessages = new Map<RuleId, string>()

  const flag: SiteFlag = (rule, path, message) => {
    const severity = severityOf(rule, path)
    if (!severity) return
    // A fault in a layout repeats on every page, and its findings share one string.
    if (lastMessages.get(rule) !== message) lastMessages.set(rule, detached(message))
    message = lastMessages.get(rule) as string
    const url = index.pageAt(path)?.url ?? pageUrl(site, path)
    found.push({ rule, severity, url, path, message, fix: rules[rule].fix })
  }

  return {
    add(record, listing) {
      const head = readHead(record.head)
      const path = index.pathOf(index.idOf(record.path))
      addPage(index, settings, record, head, listing, (rule, message) => flag(rule, path, message))
      if (settings.report) {
        const url = listing.url ?? pageUrl(site, path)
        views.set(path, pageView(record, head, { ...listing, url }))
      }
    },
    async finish(options) {
      const whole = new WholeSite(index, options)
      for (const check of siteRules) await check(whole, flag)
      const findings = inOrder(found)
      const summary = summarize(findings, index.pages.size)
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
