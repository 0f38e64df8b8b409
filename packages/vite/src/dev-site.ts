import type { HeadTag } from '@prehead/core'
import {
  parseTemplate,
  readDeclaredPaths,
  rendersInNode,
  ruleLookup,
  surveySite,
} from '@prehead/prerender'
import type { Outcome, PageSetup, Survey } from '@prehead/prerender'
import { addGeneratedPaths } from '@prehead/prerender/site/declared-paths'
import type { SurveyInput } from '@prehead/prerender/site/survey'
import { createCrawlerFiles, type CrawlerFiles } from '@prehead/sitemap'
import { filesIn } from './own-files.ts'
import { appSetupOf, readIndexHtml, type Project } from './project.ts'
import { buildServer, type ServerBuild } from './server-build/index.ts'

/**
 * The site as a build would see it, during `vite dev`. It is built when first asked for, and
 * again after a file changes. Nothing is written.
 */
export class DevSite {
  readonly project: Project
  #server: Promise<ServerBuild> | undefined

  constructor(project: Project) {
    this.project = project
  }

  /** Renders one route in Node. The outcome has its HTML, and each declaration with its source. */
  async inspect(path: string): Promise<Outcome> {
    const files = await this.#crawlerFiles()
    const { pool } = await this.#built()
    return pool.render({ path, output: 'html', trace: true, forced: files.headTags(path) })
  }

  /** The links to the feeds, which a build adds to every page. */
  async feedLinks(): Promise<HeadTag[]> {
    return (await this.#crawlerFiles()).headTags('/').filter(({ tag }) => tag === 'link')
  }

  /** What the data file of a file route would hold. */
  async pageData(path: string): Promise<string | undefined> {
    return (await (await this.#built()).pool.task({ task: 'data', path })).dataFile
  }

  /** Finds and renders every route, reading `paths` afresh. */
  async survey(audit?: SurveyInput['audit']): Promise<Survey> {
    const { options, site, root, config } = this.project
    const ruleOf = ruleLookup(options.routes)
    const declared = await readDeclaredPaths(options.paths, site, root, ruleOf)
    // There is no client build for a browser to load, so those routes are listed without a render.
    const routes = Object.fromEntries(
      Object.entries(options.routes ?? {}).map(([pattern, rule]) => [
        pattern,
        rule.render === 'browser' ? { render: false as const, sitemap: rule.sitemap ?? {} } : rule,
      ]),
    )
    const server = rendersInNode(options.routes) ? await this.#built() : undefined
    if (server && options.pages) await addGeneratedPaths(declared, server.pool, site)
    return surveySite({
      site,
      root,
      publicDir: config.publicDir || undefined,
      options: { ...options, routes },
      declared,
      ownFiles: filesIn(config.publicDir),
      output: 'none',
      audit,
      render: async (job) => (server ?? (await this.#built())).pool.render(job),
      onProgress: (_done, waiting) => server?.pool.expect(waiting),
      warn() {},
    })
  }

  /** Forgets the build. Requests that are using it get a moment to finish, unless `now`. */
  async reset(now = false): Promise<void> {
    const stale = this.#server
    this.#server = undefined
    const server = await stale?.catch(() => undefined)
    if (now) await server?.dispose()
    else if (server) setTimeout(() => void server.dispose(), 5000).unref()
  }

  #crawlerFiles(): Promise<CrawlerFiles> {
    const { options, site, root, config } = this.project
    return createCrawlerFiles(options, {
      site,
      root,
      publicDir: config.publicDir || undefined,
      warn() {},
    })
  }

  #built(): Promise<ServerBuild> {
    return (this.#server ??= buildServer(this.project).then((server) => {
      const { project } = this
      const setup: PageSetup = {
        ...appSetupOf(project),
        template: parseTemplate(readIndexHtml(project)),
        assets: {},
        hydrate: true,
        folders: project.config.publicDir ? [project.config.publicDir] : [],
      }
      server.pool.configure(setup)
      return server
    }))
  }
}
