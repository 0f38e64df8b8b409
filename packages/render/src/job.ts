import type { HeadTag, PageRecord } from '@prehead/core'
import type { RequestReport } from '@prehead/requests'
import type { Filled, FillSetup } from './fill/filled.ts'
import type { FirstPaintSetup, MainImage } from './first-paint/setup.ts'
import type { LazyAssets } from './html/page-assets.ts'
import type { PageLook } from './html/page-look.ts'
import type { Template } from './html/template.ts'
import type { AppSetup, RenderedApp, RenderRequest } from './node/app/rendered-app.ts'
import type { SiteFolders } from './site-files.ts'

/** What turning a render into a file needs. It is plain data, known once the client is built. */
export interface PageSetup extends AppSetup, SiteFolders {
  template: Template
  /** index.html with its relative URLs, for the home page of an app whose `base` is relative. */
  homeTemplate?: Template | undefined
  /** The app's other HTML inputs, by file name. */
  entries?: Record<string, Template> | undefined
  assets: LazyAssets
  /** A minifier has replaced the names of the app's functions and classes, so no page can rely on them. */
  hasMadeUpNames?: boolean | undefined
  /** Vite's `build.assetsDir`. */
  assetsDir?: string | undefined
  /** HTML for the end of each page's head. */
  noScriptStyles?: string | undefined
  firstPaint?: FirstPaintSetup | undefined
  hydrate: boolean
  /** For each router that we know, an expression that reads it in a running page. */
  routerReaders: string[]
  /** Expressions that give CSS in place of sizes that the emulated DOM cannot measure. */
  layoutStandIns?: string[] | undefined
  /** A relative URL that is no file is asked of the deployed site. A server would be asking itself. */
  asksDeployedSite?: boolean | undefined
  fill?: FillSetup | undefined
  /** Records may leave out what needs a page's whole text. */
  partialRecords?: boolean | undefined
  /** The app has file routes, and so `generateStaticParams` and data files. */
  fileRoutes?: boolean
  /** The `entry` option is set. */
  hasEntry?: boolean
  /** Where pages are written, when a job asks for that. */
  outDir?: string | undefined
}

export interface Job extends RenderRequest {
  /** The user named this URL, so it is a page even where only a catch-all route matches. */
  declared?: boolean | undefined
  /** `file` writes the page if it is one; `html` returns it whatever it is. */
  output: 'file' | 'html' | 'none'
  /** By default the `routes` option decides. */
  renderer?: RendererName | undefined
  /** The route that it belongs to, and how many URLs that is known to have. */
  route?: string | undefined
  routeSize?: number | undefined
  /** Another HTML input than index.html, which is also the page's file. */
  entry?: string | undefined
  /** For Node: write no file for a page that is `browserOnly`. */
  onlyIfComplete?: boolean | undefined
  /** For the emulated DOM: open it as if by a link that passes some `state`. */
  hasLinkState?: boolean | undefined
  /** For the emulated DOM: find what is `clicked`. */
  seeksClicks?: boolean | undefined
  /** For a running app with file routes: what the page's loaders gave. */
  dataFile?: string | undefined
  /** Nobody links to this URL, so an API that fails on it is not down. */
  isMadeUp?: boolean | undefined
  /** A visitor is waiting, so a page that runs out of time is not tried in another renderer. */
  isUrgent?: boolean | undefined
  /** For `fillHead`: text that is the layout's, and so no page's title or description. */
  sharedTexts?: string[] | undefined
  withoutPreviewImage?: boolean | undefined
  /** Tags that beat the page's own. */
  overrides?: HeadTag[] | undefined
  /** The `textHash` of the not-found page, for an app whose router we cannot ask. */
  notFoundTextHash?: string | undefined
}

export type RendererName = 'auto' | 'node' | 'dom' | 'browser'

/** How a page was rendered, where `auto` did not simply take the emulated DOM's. */
export interface RenderedBy {
  /** With `none`, nothing could render it, and its file is the empty app. */
  renderer: 'node' | 'dom' | 'browser' | 'none'
  reason: string
}

/** Why the emulated DOM has no page, or only part of one. */
export interface DomFailure {
  /** What follows the page's name in a message. */
  problem: string
  /** Of the error, if one was thrown. */
  message?: string
  /** The page has content all the same. */
  isPartial?: boolean
  /** What the page used that only a real browser has. */
  gaps: string[]
  mayWorkInBrowser: boolean
}

/** What pressing a page's controls brought. */
export interface ClickedUrls {
  /** The `href` of each link that it showed at any time. */
  links: string[]
  /** Where its cards and buttons lead. */
  destinations: string[]
  /** Of its `controls`, those that led to some of these, and those that asked the API to do so. */
  usefulKinds: string[]
  readingKinds: string[]
  isCutShort: boolean
  /** The reads that were not sent, or that failed, so that a list may have more. */
  requests: RequestReport
}

/** What every renderer gives for a job. */
export interface Outcome {
  record: PageRecord
  /** False for a URL that reached only the catch-all route, or none. */
  isPage: boolean
  /** The route that matched, from the origin's root. */
  pattern?: string | undefined
  /** Set when no known router is in use: pages that read alike apart from their own URL share it. */
  textHash?: string | undefined
  /** It has status 404 because it shows what a made-up URL of its route does. */
  isMissingRow?: boolean | undefined
  nearlyEmpty?: boolean | undefined
  /** Patterns and URLs from route tables, from the origin's root. */
  routes: string[]
  warnings: string[]
  mainImage?: MainImage | undefined
  requests?: RequestReport | undefined
  /** The page threw, or became an error page, only once a request had failed or been refused. */
  needsItsData?: boolean | undefined
  /** From the emulated DOM: the kinds of thing that can be pressed on it. */
  controls?: string[] | undefined
  clicked?: ClickedUrls | undefined
  /** Unset for most pages from Node, where it would cost more than the render. */
  look?: PageLook | undefined
  failure?: DomFailure | undefined
  /** Why the file may hold less than visitors see, and what to do. It follows the page's name. */
  shortfall?: string | undefined
  filled?: Filled | undefined
  /** The first words of each dialog or notice that was left out. */
  notices?: string[] | undefined
  /** From Node: the first thing that it met which only a browser runs. */
  browserOnly?: string | undefined
  fetchesInEffects?: boolean | undefined
  renderedBy?: RenderedBy | undefined
  html?: string | undefined
  dataFile?: string | undefined
  declared?: RenderedApp['declared']
  /** For the inspector: the tags that were read from the running app. */
  addedByEffects?: HeadTag[] | undefined
}

export type Render = (job: Job) => Promise<Outcome>

export function templateOf({ template, entries }: PageSetup, { entry }: Job): Template {
  return (entry && entries?.[entry]) || template
}
