import { join } from 'node:path'
import { createAudit, type AuditOption } from '@prehead/audit'
import type { PreheadError } from '@prehead/core'
import type { BrowserOption } from '../browser/index.ts'
import { shellDocument } from '../html/make-page.ts'
import { writeInto } from '../html/write-page.ts'
import type { PageSetup } from '../job.ts'
import type { WorkerPool } from '../workers/pool.ts'
import type { DeclaredPaths } from './declared-paths.ts'
import { createRenderers } from './renderers.ts'
import { moveInto, temporaryFolder } from './staging.ts'
import { surveySite, type SiteOptions, type Survey } from './survey.ts'

const PROGRESS_MS = 2000

export interface BuildInput {
  options: SiteOptions & { audit?: AuditOption; browser?: BrowserOption }
  setup: PageSetup
  pool: WorkerPool | undefined
  declared: DeclaredPaths
  root: string
  outDir: string
  publicDir: string | undefined
  ownFiles: Set<string>
  info(message: string): void
  warn(message: string): void
}

export interface StagedSite {
  survey: Survey
  /** Moves the named top-level files into place ahead of the rest. */
  publishEarly(names: string[]): void
  /** Moves the site into the output folder, and prints the summary. */
  publish(): Promise<void>
}

/**
 * Renders the site into a folder inside `outDir`. Until `publish`, the output is Vite's plain
 * single-page app, so a build that fails or is stopped leaves no part of a site behind.
 */
export async function stageSite(input: BuildInput): Promise<StagedSite> {
  const { options, pool, root, outDir, publicDir, ownFiles, info } = input
  const { site, template } = input.setup
  const started = performance.now()
  const warnings = new Set<string>()
  const warn = (message: string): void => void warnings.add(message)
  const printWarnings = (): void => {
    const all = [...warnings].sort()
    all.slice(0, 20).forEach((message) => input.warn(message))
    if (all.length > 20) input.warn(`There are ${all.length - 20} more warnings.`)
  }

  const staging = temporaryFolder(join(outDir, '.prehead-staging'), () => {
    input.warn('Interrupted. No page was written; the output is the plain single-page app.')
    return renderers.close()
  })
  const setup = { ...input.setup, outDir: staging.dir }
  const renderers = createRenderers({
    setup,
    pool,
    root,
    clientDir: outDir,
    routes: options.routes,
    browser: options.browser,
  })
  const audit = createAudit(options.audit, { site })
  let reportedAt = started
  const onProgress = (done: number, waiting: number): void => {
    pool?.expect(waiting)
    if (performance.now() - reportedAt < PROGRESS_MS) return
    reportedAt = performance.now()
    info(`rendered ${done.toLocaleString('en')} of ${(done + waiting).toLocaleString('en')} pages`)
  }

  let survey: Survey
  let summary: string
  let findings: {
    summary: string
    failure?: PreheadError | undefined
    reportFile?: string | undefined
  }
  try {
    try {
      survey = await surveySite({
        ...input,
        site,
        render: renderers.render,
        output: 'file',
        audit,
        onProgress,
        warn,
      })
    } finally {
      await renderers.close()
    }
    const { files, notFound, pages, clientRoutes, hasPath, listedWithoutPage } = survey
    const forced = files.headTags(undefined)
    const shell = shellDocument(template, forced)
    const fallbacks = {
      '200.html': shell,
      '404.html': notFound?.html ?? shellDocument(template, forced, true),
    }
    for (const [name, html] of Object.entries(fallbacks)) {
      if (ownFiles.has(name)) warn(`Your own ${name} is kept, and Prehead's was not written.`)
      else writeInto(staging.dir, name, html)
    }
    if (!pages.has('/') && !files.isRedirected('/')) writeInto(staging.dir, 'index.html', shell)
    const { listed } = await files.write({
      dir: staging.dir,
      clientRoutes,
      hasPage: (path) => pages.has(path),
    })
    findings = await audit.finish({
      root,
      publicDir,
      dirs: [staging.dir, outDir],
      hasPath,
      listedWithoutPage,
    })
    summary = survey.tally.summary(listed, (performance.now() - started) / 1000)
    if (findings.failure) {
      input.warn(findings.summary)
      throw findings.failure
    }
  } catch (error) {
    staging.dispose()
    printWarnings()
    throw error
  }

  return {
    survey,
    publishEarly: (names) => moveInto(staging.dir, outDir, (name) => names.includes(name)),
    async publish() {
      try {
        moveInto(staging.dir, outDir)
      } finally {
        staging.dispose()
      }
      await survey.files.commit(outDir)
      info(summary)
      printWarnings()
      if (findings.summary) input.warn(findings.summary)
      if (findings.reportFile) info(`The audit report is in ${findings.reportFile}`)
    },
  }
}
