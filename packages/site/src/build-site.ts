import { mkdirSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { createAudit, type AuditOption, type AuditResult } from '@prehead/audit'
import { anyOf, pageFile } from '@prehead/core'
import type { FunctionPlan } from '@prehead/hosting'
import { dataFileName, shellDocument, writeInto, createRenderers } from '@prehead/render'
import type {
  BrowserOption,
  PageSetup,
  Render,
  RenderersInput,
  SiteRenderers,
} from '@prehead/render'
import { Gateway } from '@prehead/requests'
import { addGeneratedPaths } from './discovery/declared-paths.ts'
import { fallbackRoutes } from './fallback-routes.ts'
import { previewImagesFor } from './preview-images/load.ts'
import { imageWriter } from './preview-images/write-images.ts'
import {
  pagesFollowingApi,
  renderSite,
  type RenderedSite,
  type RenderSiteInput,
} from './render-site.ts'
import { openShards, type FoundShard, type ShardOutcomes } from './shards/merge-shards.ts'
import { shardRecorder } from './shards/record-shard.ts'
import { fingerprintOf, ownedBy, SHARD_FOLDER, type Shard } from './shards/shard.ts'
import type { SiteOptions } from './site-options.ts'
import { moveInto, temporaryFolder } from './staging.ts'
import { BuildLog, showProgress, type Logger } from './summary/build-log.ts'
import { counted } from './summary/tally.ts'
import { V8Settings } from './v8-settings.ts'

export interface BuildInput
  extends
    Logger,
    Pick<RenderSiteInput, 'declared' | 'root' | 'publicDir' | 'ownFiles' | 'onUrl' | 'lastBuild'> {
  options: SiteOptions & { audit?: AuditOption; browser?: BrowserOption; server?: unknown }
  hasServiceWorker?: boolean
  /** Runs once the pages are staged in `dir`, for a site with a server. It plans the host's function, if there is one. */
  planServer?: ((rendered: RenderedSite, dir: string) => FunctionPlan | undefined) | undefined
  setup: PageSetup
  workers: Pick<RenderersInput, 'node' | 'dom'>
  outDir: string
  /** Render only this share of the site. */
  shard?: Shard | undefined
  /** Take pages from these instead of rendering them. */
  merging?: FoundShard[] | undefined
}

export interface StagedSite {
  rendered: RenderedSite
  /** The patterns whose URLs get the app when they have no file. */
  shellRoutes: string[]
  /** Moves the named top-level files into place ahead of the rest. */
  publishEarly(names: string[]): void
  /** Moves the site into the output folder, and prints the summary. */
  publish(): Promise<void>
}

interface Finished {
  summary: string
  findings?: AuditResult | undefined
  shellRoutes: string[]
}

/** Writes what needs the whole site: the fallback pages, the crawler files and the audit. */
async function completeSite(
  input: BuildInput,
  dir: string,
  rendered: RenderedSite,
  log: BuildLog,
  origins: string[],
): Promise<Finished> {
  const { outDir, ownFiles, setup, options, hasServiceWorker } = input
  const { listing, notFound, extras, report } = rendered
  const { files, pages, tally } = listing
  const overrides = files.headTags(undefined)
  const shell = shellDocument(setup.template, overrides)
  const fallbacks = {
    '200.html': shell,
    '404.html': notFound?.html ?? shellDocument(setup.template, overrides, true),
  }
  for (const [name, html] of Object.entries(fallbacks)) {
    if (ownFiles.has(name)) log.warn(`Your own ${name} is kept, and Prehead's was not written.`)
    else writeInto(dir, name, html)
  }
  if (!pages.has('/') && !files.isRedirected('/')) writeInto(dir, 'index.html', shell)
  const routes = fallbackRoutes(rendered, setup.site, options)
  const isOwn = (name: string): boolean => ownFiles.has(name)
  await extras.write(dir, isOwn)
  const isClientRoute = anyOf(rendered.clientRoutes)
  const { listed, adaptOutput, findings } = await listing.complete({
    ...routes,
    origins,
    dir,
    outDir,
    app: {
      ...routes,
      outDir,
      isOwn,
      hasServiceWorker,
      mayInlineScript: !!setup.firstPaint?.mayInlineScript,
      hasServer: !!options.server,
      livePages: () => pagesFollowingApi(rendered, setup.site).length,
      functionPlan: input.planServer?.(rendered, dir),
    },
    hasPage: (path) => pages.has(path),
    isServed: (path) => rendered.unwritten.has(path) || isClientRoute(path),
    printFindings: input.warn,
  })
  const hostNote = adaptOutput()
  const lines = [
    tally.summary(listed, log.seconds),
    ...report,
    ...(hostNote ? [`  ${hostNote}`] : []),
  ]
  return {
    summary: lines.join('\n'),
    findings,
    shellRoutes: [...routes.clientRoutes, ...routes.openRoutes],
  }
}

interface Staging {
  dir: string
  setup: PageSetup
  renderers: SiteRenderers
  log: BuildLog
}

/** Renders the pages, as a shard, as the merge of several, or as a whole build. */
async function renderInto(
  input: BuildInput,
  staging: Staging,
): Promise<Finished & { rendered: RenderedSite }> {
  const { options, root, declared, shard, merging } = input
  const { dir, setup, renderers, log } = staging
  let shards: ShardOutcomes | undefined
  const { site } = setup
  const { outages } = renderers.gateway
  const fingerprint = (): string => fingerprintOf(setup, options, declared.keys())
  const recorder = shard && shardRecorder(join(dir, SHARD_FOLDER), shard, renderers.render)
  const withShardRoutes: Render = async (job) => {
    const outcome = shards?.take(job) ?? (await renderers.render(job))
    return { ...outcome, routes: [...outcome.routes, ...(shards?.routes.splice(0) ?? [])] }
  }
  const render = merging ? withShardRoutes : (recorder ?? renderers).render
  const v8 = new V8Settings()
  let rendered: RenderedSite
  let doing = (): string => 'starting the app'
  const stopProgress = showProgress(input.info, () =>
    [doing(), ...renderers.gateway.delays].join(', waiting for '),
  )
  try {
    mkdirSync(setup.outDir ?? dir, { recursive: true })
    if (setup.fileRoutes) await addGeneratedPaths(declared, renderers, site)
    if (merging) shards = await openShards(merging, fingerprint(), setup, dir)
    // A shard leaves its images to the merge.
    const images = await previewImagesFor(!shard && options.previewImages, { root, setup })
    const writer = images && imageWriter(images, render, site, root, dir)
    rendered = await renderSite({
      ...input,
      site,
      gateway: renderers.gateway,
      entries: Object.keys(setup.entries ?? {}),
      render: writer?.render ?? render,
      output: 'file',
      discard(path) {
        for (const name of [pageFile(site, path), dataFileName(path)])
          rmSync(join(dir, name), { force: true })
      },
      owns: shard && ownedBy(shard),
      audit: createAudit(shard ? false : options.audit, { site }),
      warn: log.warn,
      warnFirst: log.warnFirst,
      onProgress(done, waiting) {
        if (!merging) renderers.expect(waiting)
        v8.tune(done + waiting, renderers.usesNode())
        doing = () =>
          waiting
            ? `rendered ${done.toLocaleString('en')} of ${counted(done + waiting, 'page')}`
            : `rendered ${counted(done, 'page')}, and looking through lists for more`
      },
    })
    doing = () => 'writing the sitemap and auditing the site'
    writer?.finish()
    await renderers.close()
    const origins = [
      ...new Set([...outages.answered, ...(merging ?? []).flatMap((one) => one.origins)]),
    ]
    if (!shard) return { ...(await completeSite(input, dir, rendered, log, origins)), rendered }
  } finally {
    stopProgress()
    v8.restore()
    shards?.close()
    await renderers.close()
  }
  recorder?.finish(fingerprint(), rendered.routes.all, outages.answered)
  const summary = `shard ${shard.index}/${shard.count}: ${counted(rendered.listing.pages.size, 'page')} rendered. Join the shards with prehead merge.`
  return { summary, shellRoutes: [], rendered }
}

/**
 * Renders the site into a folder inside `outDir`. Until `publish`, the output is Vite's plain
 * single-page app, so a build that fails or is stopped leaves no part of a site behind.
 */
export async function stageSite(input: BuildInput): Promise<StagedSite> {
  const { options, workers, root, outDir, shard } = input
  const { routes, browser } = options
  const log = new BuildLog(input)
  let interrupted = false
  const { dir, dispose } = temporaryFolder(join(outDir, '.prehead-staging'), () => {
    interrupted = true
    input.warn('Interrupted. No page was written; the output is the plain single-page app.')
    return renderers.close()
  })
  const setup = { ...input.setup, outDir: shard ? join(dir, SHARD_FOLDER, 'pages') : dir }
  const renderers = createRenderers({
    ...workers,
    gateway: new Gateway({
      timeout: setup.timeout,
      concurrency: options.concurrency,
      answeredBefore: input.lastBuild?.origins,
    }),
    setup,
    root,
    clientDir: outDir,
    routes,
    browser,
  })

  const rendering = renderInto(input, { dir, setup, renderers, log })
  const { rendered, summary, findings, shellRoutes } = await rendering.catch(
    async (error: unknown) => {
      // The process is about to exit, and the pages that were cut off are no news.
      if (interrupted) await new Promise(() => {})
      dispose()
      // These name the cause themselves, and the warnings would only be its symptoms.
      if (/^(?:api-down|request-failed)$/.test((error as { code?: string }).code ?? '')) throw error
      renderers.gateway.outages.failures.forEach(log.warnFirst)
      log.printWarnings()
      throw error
    },
  )
  return {
    rendered,
    shellRoutes,
    publishEarly: (names) => moveInto(dir, outDir, (name) => names.includes(name)),
    async publish() {
      try {
        if (shard) rmSync(join(outDir, SHARD_FOLDER), { recursive: true, force: true })
        moveInto(dir, outDir)
      } finally {
        dispose()
      }
      if (!shard) await rendered.listing.files.commit(outDir)
      input.info(summary)
      log.printWarnings()
      if (findings?.summary) input.warn(findings.summary)
      if (findings?.reportFile) input.info(`The audit report is in ${findings.reportFile}`)
    },
  }
}
