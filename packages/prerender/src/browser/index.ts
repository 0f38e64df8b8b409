import { linkedPath, pageUrl, withoutQuery, type Site } from '@prehead/core'
import { builtFile } from './built-files.ts'
import { capturePage, type PageCapture } from './capture-page.ts'
import type { BrowserOption } from './option.ts'
import { openTabs } from './tabs.ts'

export { browserOption, type BrowserOption } from './option.ts'

/** A page as the browser showed it. Plain data. */
export interface Capture extends Omit<PageCapture, 'finalUrl'> {
  /** When the app navigated away: the absolute URL that it went to. */
  location?: string
  /** The path of `location`, when that is on the site. */
  finalPath?: string
}

export interface BrowserRendererOptions {
  site: Site
  /** The app's folder. */
  root: string
  /** The folder of the client build. */
  outDir: string
  /** The HTML that every page starts from. */
  shell: string
  /** For each page, in milliseconds. Time spent waiting for a tab does not count. */
  timeout: number
  option?: BrowserOption | undefined
}

export interface BrowserRenderer {
  /** How many captures run at once. More may be asked for, and wait their turn. */
  tabs: number
  capture(path: string): Promise<Capture>
  close(): Promise<void>
}

/** Renders the built app at the site's own address, with every file of that host read from disk. */
export async function createBrowserRenderer({
  site,
  root,
  outDir,
  shell,
  timeout,
  option = {},
}: BrowserRendererOptions): Promise<BrowserRenderer> {
  const { host, hostname, port } = new URL(site.origin)
  // Connections made ahead of a request, as for rel="preconnect", are not intercepted.
  const unreachable = `--host-resolver-rules=MAP ${port ? host : hostname} ~NOTFOUND`
  const tabs = await openTabs(root, { ...option, args: [unreachable, ...(option.args ?? [])] })

  async function capture(path: string): Promise<Capture> {
    const url = pageUrl(site, path)
    const { finalUrl, ...page } = await tabs.use((tab) =>
      capturePage(tab, {
        name: path,
        url,
        document: { status: 200, type: 'text/html; charset=utf-8', body: shell },
        decide: async (wanted) =>
          wanted.host === host ? builtFile(site, outDir, wanted.pathname) : { headers: {} },
        block: option.block,
        shell,
        wholeBody: false,
        timeout,
      }),
    )
    const declared = page.headers.find(([name]) => name === 'location')?.[1]
    const location =
      declared && URL.canParse(declared, url) ? new URL(declared, url).href : finalUrl
    const finalPath = linkedPath(site, location)
    // An app that only writes its state into the query string has not gone anywhere.
    if (finalPath && withoutQuery(finalPath) === withoutQuery(path)) return page
    return { ...page, location, ...(finalPath && { finalPath }) }
  }

  return { tabs: tabs.size, capture, close: tabs.close }
}
