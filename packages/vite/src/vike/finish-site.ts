import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { createAudit } from '@prehead/audit'
import { recordFromHtml } from '@prehead/audit/record-from-html'
import { normalizePath, type PageRecord } from '@prehead/core'
import { readDeclaredPaths, ruleLookup, temporaryFolder } from '@prehead/prerender'
import { writeInto } from '@prehead/prerender/html/write-page'
import { moveInto } from '@prehead/prerender/site/staging'
import { Tally } from '@prehead/prerender/site/tally'
import { createCrawlerFiles } from '@prehead/sitemap'
import { filesIn } from '../own-files.ts'
import type { Project } from '../project.ts'
import { settleHead } from './settle-head.ts'

function pathOfFile(name: string): string {
  return normalizePath(
    name
      .replace(/(?:(?:^|\/)index)?\.html$/, '')
      .split('/')
      .map(encodeURIComponent)
      .join('/'),
  )
}

/** Reads the pages that the framework has written into `outDir`, and adds what crawlers look for. */
export async function finishPrerenderedSite(
  { options, site, root, config }: Project,
  outDir: string,
): Promise<void> {
  const started = performance.now()
  const warn = (message: string): void =>
    config.logger.warn(message.replace(/^(?!\[prehead\])/, '[prehead] '))
  const publicDir = config.publicDir || undefined
  const ruleOf = ruleLookup(options.routes)
  const declared = await readDeclaredPaths(options.paths, site, root, ruleOf)
  const files = await createCrawlerFiles(options, { site, root, publicDir, warn })
  const audit = createAudit(options.audit, { site })
  const tally = new Tally()
  const pages = new Set<string>()
  const list = (path: string, record?: PageRecord): string | undefined => {
    const leftOut = files.add({
      path,
      record,
      given: declared.get(path),
      rule: ruleOf(path).sitemap,
      declaredByPaths: declared.has(path),
    })
    if (leftOut) tally.leaveOut(path, leftOut)
    return leftOut
  }

  const ownFiles = filesIn(config.publicDir)
  const names = [...filesIn(outDir, { withIndex: true })].filter(
    (name) => name.endsWith('.html') && !ownFiles.has(name),
  )
  if (!names.length)
    warn(
      'No prerendered page was found, so only the URLs in paths are listed. Turn prerender on to list and audit the rest.',
    )
  const staging = temporaryFolder(join(outDir, '.prehead-staging'))
  try {
    for (const name of names.sort()) {
      const path = name === '404.html' ? undefined : pathOfFile(name)
      const { html, facts } = settleHead(
        readFileSync(join(outDir, name), 'utf8'),
        path,
        site,
        files.headTags(path),
      )
      writeInto(staging.dir, name, html)
      if (path === undefined) continue
      const record = { ...recordFromHtml(html, path, site), sitemap: facts.sitemap }
      record.status = facts.status?.code ?? record.status
      pages.add(path)
      tally.written++
      const leftOut = list(path, record)
      audit.add(record, { listed: !leftOut, leftOut })
    }
    const listedWithoutPage = [...declared.keys()].filter((path) => !pages.has(path) && !list(path))
    const { listed } = await files.write({
      dir: staging.dir,
      clientRoutes: [],
      hasPage: (path) => pages.has(path) || declared.has(path),
    })
    const findings = await audit.finish({
      root,
      publicDir,
      dirs: [staging.dir, outDir],
      listedWithoutPage,
      hasPath: (path) =>
        files.isRedirected(path) ? 'redirect' : declared.has(path) || ruleOf(path).render === false,
    })
    if (findings.summary) warn(findings.summary)
    if (findings.failure) throw findings.failure
    moveInto(staging.dir, outDir)
    await files.commit(outDir)
    // Both frameworks lower Vite's log level while they prerender.
    console.info(`[prehead] ${tally.summary(listed, (performance.now() - started) / 1000)}`)
  } finally {
    staging.dispose()
  }
}
