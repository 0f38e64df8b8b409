import type { HeadTag, Site } from '@prehead/core'
import type { PageFacts, DeclaredTag, FirstReads } from '@prehead/react'
import type { RequestReport, RequestsOption, Send } from '@prehead/requests'
import type { PhonePage } from '../../first-paint/phone-page.ts'

/** What one render of the app gives, before it meets index.html. */
export interface RenderedApp extends PageFacts {
  body: string
  bodyWithNotices?: string | undefined
  phone?: PhonePage | undefined
  /** Only ever read from the client bundle, so that no request of a server's is in a file. */
  firstReads?: FirstReads | undefined
  hasAskedStorage?: boolean | undefined
  /** React has no root in it, so its content may be all that it will ever have. */
  lacksReact?: boolean | undefined
  /** The selector of the element that the app mounts in. */
  container: string | undefined
  /** The declared tags by rank, weakest first. */
  layers: Map<number, DeclaredTag[]>
  /** Head HTML that React or another library made, and will take over in the browser. */
  foreignHead: string
  foreignRoots: HeadTag[]
  /** `<style>` elements that the HTML needs until the app has mounted. */
  styles: string
  /** Those that go ahead of index.html's style sheets. */
  leadingStyles?: string | undefined
  /** Set when the head is to be filled. */
  siteDefaults?: { tags: HeadTag[]; titleTemplate?: string | undefined } | undefined
  /** Declaration ids in source order. */
  order: string[]
  /** JSON. */
  data: string | undefined
  /** JSON for navigations to a file route that has a loader. */
  dataFile?: string | undefined
  modules: string[]
  afresh: boolean
  /** What of it was read from a running page. With `body`, components declared all of its head. */
  captured?: 'body' | 'all'
  /** Unset when the app has no router that we know. */
  match: { pattern?: string | undefined; found: boolean } | undefined
  routes: string[]
  warnings: string[]
  /**
   * From Node: the first thing that this render met which only a browser runs, such as "an effect".
   * Where it is unset, the emulated DOM has nothing more to run.
   */
  browserOnly?: string | undefined
  requests?: RequestReport | undefined
  /** For the inspector: everything that was declared, and where. */
  declared?: { rank: number; trace: string | undefined; displaced: boolean; tags: HeadTag[] }[]
}

export interface AppSetup {
  site: Site
  openGraph: boolean
  /** Whether an option fills in head tags. */
  fillsHead?: boolean | undefined
  /** Milliseconds that the app may take to mount, and a page to render. */
  timeout: number
  requests?: RequestsOption | undefined
  /** Every route names Node or the browser, so a page in Node may open a socket. */
  opensSockets?: boolean | undefined
}

export interface RenderRequest {
  path: string
  /** Renders as 404.html does: with no canonical, and with `noindex`. */
  notFound?: boolean | undefined
  trace?: boolean | undefined
}

/** Asks file routes for the URLs of `generateStaticParams`, or for one page's data file. */
export interface Task {
  task: 'paths' | 'data'
  path: string
}

export interface TaskResult {
  paths?: string[] | undefined
  dataFile?: string | undefined
  requests?: RequestReport | undefined
}

export interface AppRenderer {
  runTask(task: Task): Promise<TaskResult>
  render(request: RenderRequest): Promise<RenderedApp>
}

/** The app's modules and their packages, as the body of a function that is run for each page. */
export interface PageCode {
  /** It declares what `body` imports. */
  prelude: string
  body: string
  /** Where the bundle's source map has `body`, counted from 0. */
  firstLine: number
}

/** What the server bundle exports. */
export interface ServerBundle {
  pageCode: PageCode
  startApp(
    code: PageCode,
    setup: AppSetup,
    folders: Promise<string[]>,
    send: Send,
  ): Promise<AppRenderer>
}
