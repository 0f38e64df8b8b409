import {
  identity,
  linkedPath,
  pageUrl,
  resolveLayers,
  signature,
  tagToHtml,
  withoutQuery,
} from '@prehead/core'
import type { HeadTag, Site } from '@prehead/core'
import { CAPTURED_STYLE, joinClasses, NOINDEX, noUrl, rootAttributes } from '@prehead/react'
import type { RequestReport } from '@prehead/requests'
import type { PhonePage } from '../first-paint/phone-page.ts'
import { hashRouterWarning } from '../hash-router-warning.ts'
import { templateOf, type Job, type PageSetup } from '../job.ts'
import type { RenderedApp } from '../node/app/rendered-app.ts'
import type { RouterFacts } from '../read-routers.ts'
import type { CapturedPage } from './captured.ts'
import { isStyleSheet } from './document.ts'
import { withSharedSheet } from './shared-sheet.ts'
import { withUsableUrls } from './write-markup.ts'

const LEFT_BY_OWNERS = /^data-(?:prehead(?:-.*)?|rh|react-helmet)$/

export interface PageCapture extends CapturedPage, Omit<RouterFacts, 'error'> {
  requests?: RequestReport | undefined
  /** The absolute URL that the page ended on, or tried to load. */
  finalUrl: string
  /** When time ran out and the page was taken as it stood: what it was waiting for. */
  unsettled?: string
}

/** A page as a browser or the emulated DOM showed it. Plain data. */
export interface Capture extends Omit<PageCapture, 'finalUrl'> {
  /** When the app navigated away: the absolute URL that it went to. */
  location?: string
  /** The path of `location`, when that is on the site. */
  finalPath?: string
  phone?: PhonePage
}

export function withDestination(site: Site, path: string, captured: PageCapture): Capture {
  const { finalUrl, ...page } = captured
  const url = pageUrl(site, path)
  const declared = page.headers.find(([name]) => name === 'location')?.[1]
  const location = declared && URL.canParse(declared, url) ? new URL(declared, url).href : finalUrl
  const finalPath = linkedPath(site, location)
  // An app that only writes its state into the query string has not gone anywhere.
  if (finalPath && withoutQuery(finalPath) === withoutQuery(path)) return page
  return { ...page, location, ...(finalPath && { finalPath }) }
}

function cleaned({ tag, attributes, text }: HeadTag): HeadTag {
  const kept = Object.entries(attributes).filter(([name]) => !LEFT_BY_OWNERS.test(name))
  return { tag, attributes: Object.fromEntries(kept), text }
}

/** With `leads`, it was put ahead of index.html's style sheets, so that their rules beat its own. */
type AddedAsset = HeadTag & { leads?: boolean }

/** What a running app put in a document's head, and on its `<html>` and `<body>`. */
interface HeadAdditions {
  tags: HeadTag[]
  /** Style sheets and chunks, as links or as rules. */
  assets: AddedAsset[]
}

/** The starting app gets index.html's attributes back, which would mirror the page until it has set its own. */
const STAY_RIGHT_TO_LEFT: HeadTag = {
  tag: 'style',
  attributes: {},
  text: 'html:not([dir]){direction:rtl}',
}

type Head = Pick<Capture, 'head' | 'htmlAttributes' | 'bodyAttributes'>

function headAdditions(site: Site, before: Head, after: Head): HeadAdditions {
  const all = after.head.map(cleaned).map((tag) => {
    const href = isAsset(tag) && tag.attributes.href?.replace(`${site.origin}/`, '/')
    return href ? { ...tag, attributes: { ...tag.attributes, href } } : tag
  })
  const known = new Set(before.head.map(cleaned).map(signature))
  const linked = new Set(before.head.filter(isAsset).map(({ attributes }) => attributes.href))
  const isNew = (tag: HeadTag): boolean =>
    tag.tag === 'link' && isAsset(tag)
      ? !linked.has(tag.attributes.href)
      : !known.has(signature(tag))
  // A group such as og:image is replaced whole, so one changed member brings its fellows along.
  const changed = new Set(all.filter(isNew).map(identity))
  const added = all.filter((tag) => (identity(tag) ? changed.has(identity(tag)) : isNew(tag)))
  const roots = (['html', 'body'] as const).flatMap((tag) => {
    const different = Object.entries(after[`${tag}Attributes`]).filter(
      ([name, value]) => before[`${tag}Attributes`][name] !== value,
    )
    return different.length ? { tag, attributes: Object.fromEntries(different) } : []
  })
  const ownSheetsStart = all.findIndex((tag) => isStyleSheet(tag) && !isNew(tag))
  const assets = added
    .filter(isAsset)
    .map((tag) => (all.indexOf(tag) < ownSheetsStart ? { ...tag, leads: true } : tag))
  if (after.htmlAttributes.dir === 'rtl' && !before.htmlAttributes.dir)
    assets.push(STAY_RIGHT_TO_LEFT)
  return { tags: resolveLayers([[...added.filter((tag) => !isAsset(tag)), ...roots]]), assets }
}

const isAsset = (tag: HeadTag): boolean =>
  isStyleSheet(tag) || (tag.tag === 'link' && tag.attributes.rel === 'modulepreload')

/** A library that finds its own rules in a sheet goes on using that sheet, and ours is removed. */
const outOfReach = (css: string): string =>
  /@(?:import|namespace)\b/.test(css) ? css : `@media all{${css}}`

/**
 * These stay out of the head store: Vite skips a style sheet that is linked already, so it must
 * never be removed. Styles lose their attributes, or a CSS-in-JS library would take them for its own.
 */
function assetToHtml({ tag, attributes, text }: HeadTag): string {
  const { media } = attributes
  if (tag === 'link') return tagToHtml({ tag, attributes })
  const own = { ...(media && { media }), [CAPTURED_STYLE]: '' }
  return text ? tagToHtml({ tag, attributes: own, text: outOfReach(withUsableUrls(text)) }) : ''
}

function assetsToHtml(
  setup: PageSetup,
  job: Job,
  assets: AddedAsset[],
): { leadingStyles: string; styles: string } {
  const htmlOf = (some: HeadTag[]): string =>
    withSharedSheet(setup, job, some).map(assetToHtml).join('\n')
  return {
    leadingStyles: htmlOf(assets.filter(({ leads }) => leads)),
    styles: htmlOf(assets.filter(({ leads }) => !leads)),
  }
}

/**
 * The head as Prehead's components declared it, if they made all that was added. The starting app then
 * adopts those tags, where it would otherwise get index.html's head back and fill it again.
 */
function asDeclared(
  added: HeadAdditions,
  shell: Head,
  capture: Capture,
): HeadAdditions | undefined {
  const { tags: declared = [] } = capture.reported.declared ?? {}
  const known = new Set(declared.map(signature))
  const isDeclared = ({ tag, attributes, text }: HeadTag): boolean => {
    if (tag !== 'html' && tag !== 'body') return known.has(signature({ tag, attributes, text }))
    const own = { ...rootAttributes(declared, tag) }
    own.class &&= joinClasses(shell[`${tag}Attributes`].class, own.class)
    return Object.entries(attributes).every(([name, value]) => own[name] === value)
  }
  const live = new Set(capture.head.map(cleaned).map(signature))
  const wasUndone = (tag: HeadTag): boolean => !!identity(tag) && !live.has(signature(tag))
  if (!added.tags.every(isDeclared) || declared.some(wasUndone)) return undefined
  const given = new Set(shell.head.map(signature))
  const changed = new Set(added.tags.map(identity))
  return {
    tags: declared.filter(
      (tag) => !given.has(signature(tag)) || (identity(tag) && changed.has(identity(tag))),
    ),
    assets: added.assets.filter((tag) => tag !== STAY_RIGHT_TO_LEFT && !isDeclared(tag)),
  }
}

/** Puts a captured page in the form that a Node render has, so both make the same file. */
export function fromCapture(setup: PageSetup, job: Job, capture: Capture): RenderedApp {
  const { site } = setup
  const template = templateOf(setup, job)
  const shell = { ...template, head: [...template.head, ...(job.overrides ?? [])] }
  const added = headAdditions(site, shell, capture)
  const declared = asDeclared(added, shell, capture)
  const { tags, assets } = declared ?? added
  const { reported, catchAll, pattern, phone } = capture
  const code = reported.status?.code ?? capture.status
  const redirectCode = code && code >= 300 && code < 400 ? code : 302
  const warnings = [
    capture.isHashed &&
      hashRouterWarning('a hash router', 'one that uses the path, such as BrowserRouter'),
  ]
  return {
    sitemap: reported.sitemap,
    siteDefaults: reported.siteDefaults,
    status: capture.location
      ? { code: redirectCode, location: capture.location }
      : code
        ? { ...reported.status, code }
        : undefined,
    body: withOwnAssetsByPath(setup, capture.body),
    bodyWithNotices: capture.bodyWithNotices,
    phone: phone && { ...phone, body: withOwnAssetsByPath(setup, phone.body) },
    firstReads: capture.firstReads,
    lacksReact: capture.lacksReact,
    hasAskedStorage: capture.hasAskedStorage,
    container: capture.container,
    layers: new Map([
      [0, tags],
      [1, job.notFound ? [...noUrl(), NOINDEX] : []],
    ]),
    foreignHead: '',
    foreignRoots: [],
    ...assetsToHtml(setup, job, assets),
    // Its ids come from `useId`, and are others for a visitor. Only their number holds.
    order: Array.from({ length: (declared && reported.declared?.count) ?? 0 }, () => ''),
    data: capture.data,
    dataFile: job.dataFile,
    modules: [],
    afresh: true,
    captured: declared ? 'body' : 'all',
    match: catchAll === undefined ? undefined : { found: !catchAll, pattern },
    routes: capture.routes,
    warnings: warnings.filter((warning) => typeof warning === 'string'),
    requests: capture.requests,
  }
}

/** Assets that the app found through `import.meta.url` must also load on a preview of the site. */
function withOwnAssetsByPath({ site, assetsDir }: PageSetup, html: string): string {
  const folder = `${site.base}${assetsDir}/`
  if (!assetsDir || !html.includes(site.origin + folder)) return html
  return html.replace(/<[^>]+>/g, (tag) => tag.replaceAll(site.origin + folder, folder))
}
