import {
  assetUrl,
  canonicalOf,
  escapeHtml,
  identity,
  isNoindex,
  resolveLayers,
  limits,
  linkedPath,
  metaContent,
  pageHref,
  pageUrl,
  PreheadError,
  readablePath,
  scanBody,
  tagToHtml,
  titleOf,
} from '@prehead/core'
import type { HeadTag, PageRecord } from '@prehead/core'
import { NOINDEX, FOREIGN, HANDOVER_SCRIPT, STATE_ID, type PageState } from '@prehead/react'
import { asFilled, filledTags } from '../fill/filled-tags.ts'
import type { Filled } from '../fill/filled.ts'
import { withFirstPaint } from '../first-paint/first-paint.ts'
import { withPhonePage } from '../first-paint/phone-page.ts'
import type { MainImage } from '../first-paint/setup.ts'
import { templateOf, type Job, type Outcome, type PageSetup } from '../job.ts'
import type { RenderedApp } from '../node/app/rendered-app.ts'
import { assembleDocument, type AssembledDocument, type DocumentTag } from './document.ts'
import { withHandoverParts } from './handover-parts.ts'
import { inertHead } from './inert-head.ts'
import { hasSameElements, inertHtml } from './inert.ts'
import { assetTags, withNonce } from './page-assets.ts'
import { digest, lookOf } from './page-look.ts'
import { asHeadTag, parseElements } from './parse-elements.ts'
import { unescapeRawText } from './raw-text.ts'
import { splitBody, type Template } from './template.ts'

type ScannedDocument = AssembledDocument &
  ReturnType<typeof scanBody> & {
    filled?: Filled | undefined
    declaredHead?: HeadTag[] | undefined
    textWithNotices?: string | undefined
    mainImage?: MainImage | undefined
  }

/** Half a page that is painted moves when the rest arrives. The state is the last thing in the body. */
const PAINT_WHOLE = `<link rel="expect" href="#${STATE_ID}" blocking="render">`
/** A smaller page is parsed at once. On a busy device, one of 8 kB that has all come may not be. */
const PARSED_AT_ONCE = 2000

/** The app with nothing rendered: 200.html, and 404.html for an app with no page of its own for that. */
export function shellDocument(template: Template, overrides: HeadTag[], notFound = false): string {
  const layers = notFound ? [[NOINDEX]] : []
  const state = notFound ? { notFound } : {}
  // With no content there is nothing to hand over.
  const head = template.head.filter(({ attributes }) => !HANDOVER_SCRIPT.test(attributes.src ?? ''))
  return assembleDocument({ ...template, head }, { layers, overrides, body: template.body, state })
    .html
}

/** What a page starts from when its bundle runs: the empty app. */
export function startingDocument(setup: PageSetup, job: Job): string {
  const template = templateOf(setup, job)
  return assembleDocument(template, {
    layers: [],
    overrides: [],
    body: template.body,
    state: job.notFound ? { notFound: true } : {},
  }).html
}

const writtenTemplate = (setup: PageSetup, job: Job): Template =>
  (job.path === '/' && setup.homeTemplate) || templateOf(setup, job)

/**
 * A redirect may hold for crawlers only, as when a guard sends visitors to sign in. So the file
 * redirects without JavaScript, and with it the app starts and decides for itself.
 */
function redirectDocument(setup: PageSetup, job: Job, location: string): ScannedDocument {
  const { site } = setup
  const template = writtenTemplate(setup, job)
  const target = location.startsWith(`${site.origin}/`)
    ? location.slice(site.origin.length).replace(/^\/+/, '/')
    : location
  const refresh = tagToHtml({
    tag: 'meta',
    attributes: { 'http-equiv': 'refresh', content: `0; url=${target}` },
  })
  const tags: HeadTag[] = [
    { tag: 'link', attributes: { rel: 'canonical', href: location.split('#')[0] as string } },
    { tag: 'noscript', attributes: {}, text: refresh },
  ]
  const body = `${template.body}<noscript><a href="${escapeHtml(target)}">${escapeHtml(location)}</a></noscript>`
  return {
    ...assembleDocument(template, {
      layers: [tags],
      overrides: job.overrides ?? [],
      body,
      state: {},
    }),
    ...scanBody(''),
  }
}

function foreignLayer({ foreignHead, foreignRoots }: RenderedApp): DocumentTag[] {
  if (!foreignHead) return foreignRoots
  const elements = parseElements(foreignHead).filter(
    (element) => !element.parent && (element.tag !== 'title' || element.text),
  )
  const tags = elements.map((element) => {
    const tag = asHeadTag(element)
    const marked = identity(tag) && tag.tag !== 'title'
    return {
      ...tag,
      html: marked
        ? tagToHtml(tag, ` ${FOREIGN}=""`)
        : foreignHead.slice(element.start, element.end),
    }
  })
  return [...tags, ...foreignRoots]
}

/** A staging build's noindex must not hide a page's own, which keeps the page out of the sitemap. */
function overridingTags({ overrides = [] }: Job, layers: HeadTag[][]): HeadTag[] {
  const isRobots = (tag: HeadTag): boolean => identity(tag) === 'meta robots'
  const hasOwn = overrides.some(isRobots) && isNoindex(resolveLayers(layers).filter(isRobots))
  return hasOwn ? overrides.filter((tag) => !isRobots(tag)) : overrides
}

const splits = new WeakMap<Template, Map<string, [string, string] | undefined>>()

function surroundings(template: Template, selector: string | undefined): [string, string] {
  const known = splits.get(template) ?? new Map<string, [string, string] | undefined>()
  const wanted = selector ?? '#root'
  if (!known.has(wanted)) splits.set(template, known.set(wanted, splitBody(template, wanted)))
  const split = known.get(wanted)
  if (split) return split
  throw new PreheadError(
    'no-mount',
    selector
      ? `the app mounts in ${selector}, which index.html does not have`
      : 'the app mounts in an element that is not in index.html',
    'Put the element in index.html, such as <div id="root"></div>, and mount the app in it.',
  )
}

/** `exact` says whether it is still what React rendered, so that it can hydrate. */
function bodyFromNode(rendered: string): { html: string; exact: boolean } {
  const { html: unescaped, exact } = unescapeRawText(rendered)
  const html = inertHtml(unescaped)
  return { html, exact: exact && hasSameElements(unescaped, html) }
}

function pageDocument(
  setup: PageSetup,
  job: Job,
  app: RenderedApp,
  isPartial: boolean,
): ScannedDocument {
  const template = writtenTemplate(setup, job)
  const [before, after] = surroundings(template, app.container)
  const { html, exact } = app.captured ? { html: app.body, exact: true } : bodyFromNode(app.body)
  const scanned = scanBody(before + html + after, isPartial)
  const { html: content, css: phoneCss } = app.phone
    ? withPhonePage(html, app.phone)
    : { html, css: '' }
  const body = before + content + after
  const state: PageState = job.notFound
    ? { notFound: true }
    : { path: job.path, order: app.order.length ? app.order : undefined }
  if (app.container && app.container !== '#root') state.root = app.container
  if (app.afresh || !setup.hydrate || !exact) state.afresh = true
  if (state.path && state.afresh && !app.lacksReact)
    state.at = new URL(pageUrl(setup.site, job.path)).pathname
  if (app.captured === 'all') state.captured = true
  if (app.phone && phoneCss) state.narrow = app.phone.media
  if (setup.firstPaint) state.patience = setup.firstPaint.patience
  // A page that brings its data does not ask for it.
  const asks = !!app.captured && !app.data && !app.dataFile && !job.notFound
  if (setup.firstPaint && asks && app.firstReads?.requests.length) state.reads = app.firstReads
  const inert = (tags: DocumentTag[]): DocumentTag[] =>
    inertHead(setup.site, tags, !!state.captured)
  const strongest = [inert(foreignLayer(app))]
  const layers = [...[...app.layers.values()].map(inert), ...strongest]
  const filled = filledTags(setup, job, app, strongest)
  const declaredHead = filled && resolveLayers<HeadTag>([template.head, ...layers])
  if (filled) layers.push(filled.tags.map(asFilled))
  const leadingStyles = withNonce(app.leadingStyles ?? '', template.nonce)
  const styles = withNonce(app.styles + (setup.noScriptStyles ?? ''), template.nonce)
  const document = assembleDocument(template, {
    layers,
    overrides: overridingTags(job, layers),
    assets: assetTags(setup.assets, app.modules, template.nonce),
    leadingStyles,
    styles: styles.length + body.length > PARSED_AT_ONCE ? styles + PAINT_WHOLE : styles,
    body,
    state,
    data: job.notFound ? undefined : app.data,
  })
  if (setup.firstPaint) {
    const apis = (asks && app.requests?.reads?.filter((name) => name !== setup.site.origin)) || []
    const page = { html: document.html, content, state, phoneCss, apis, nonce: template.nonce }
    Object.assign(document, withFirstPaint(setup.firstPaint, page))
  }
  document.html = withHandoverParts(document.html, content, state)
  const textWithNotices = app.bodyWithNotices && scanBody(before + app.bodyWithNotices + after).text
  return Object.assign(document, scanned, { filled, declaredHead, textWithNotices })
}

function redirectTarget({ site }: PageSetup, { status }: RenderedApp): string | undefined {
  if (!status || status.code < 300 || status.code >= 400) return undefined
  const url = status.location && assetUrl(site, status.location)
  if (!url || !/^https?:/.test(url)) {
    throw new Error(`status ${status.code} needs a location that is a path or an http(s) URL`)
  }
  const path = linkedPath(site, url)
  return path ? pageUrl(site, path) + new URL(url).hash : url
}

/** Stored files depend on this recipe, so it must not change. Filled tags are no part of it. */
const contentHashOf = (head: HeadTag[], text: string): string =>
  digest(`${titleOf(head) ?? ''}\n${metaContent(head, 'description') ?? ''}\n${text}`)

/** Equal for pages that read alike apart from their own URL, or that redirect to one place. */
function textHashOf(
  { site }: PageSetup,
  { path }: Job,
  location: string | undefined,
  text: string,
): string {
  if (location || path === '/') return digest(location?.split('?')[0] ?? text)
  const ownHref = pageHref(site, path)
  return digest(text.replaceAll(ownHref, '').replaceAll(readablePath(ownHref), ''))
}

/** Turns one render into its HTML and its record. */
export function makePage(
  setup: PageSetup,
  job: Job,
  app: RenderedApp,
  // With no router, only the whole text tells a page from a broken link.
  isPartial: boolean = !!setup.partialRecords && !!app.match && job.path !== '/' && !app.captured,
): Outcome & { html: string } {
  if (app.body.length + (app.data?.length ?? 0) > limits.pageSize) {
    throw new PreheadError(
      'limit-exceeded',
      `${readablePath(job.path)} is more than ${limits.pageSize.toLocaleString('en')} characters long`,
      'Split the page, or load the bulk of it in the browser. Googlebot reads the first 2 MB.',
    )
  }
  const location = redirectTarget(setup, app)
  const document = location
    ? redirectDocument(setup, job, location)
    : pageDocument(setup, job, app, isPartial)
  const { html, head, lang, previewEnd, facts, text, filled, declaredHead = head } = document
  // The audit asks whether a page is the same as the one that it names as its canonical.
  const isCompared = !!(app.captured || job.isMadeUp || app.requests?.foundNothing)
  if (isPartial && (isCompared || canonicalOf(head) !== pageUrl(setup.site, job.path)))
    return makePage(setup, job, app, false)
  const record: PageRecord = {
    path: job.path,
    status: app.status?.code ?? 200,
    location,
    head,
    lang,
    previewEnd,
    size: Buffer.byteLength(html),
    body: facts,
    contentHash: isPartial ? undefined : contentHashOf(declaredHead, text),
    hashWithNotices:
      document.textWithNotices && contentHashOf(declaredHead, document.textWithNotices),
    sitemap: app.sitemap,
  }
  const textHash = app.match ? undefined : textHashOf(setup, job, location, text)
  const shellHead = templateOf(setup, job).head
  const look =
    isCompared && !location ? lookOf({ head: declaredHead, lang, text }, app, shellHead) : undefined
  if (look && !job.isMadeUp) look.content = undefined
  const isBlank = text.length < 20 && !facts.imageCount && !facts.h1Count
  return {
    record,
    isPage: !!job.declared || (app.match?.found ?? textHash !== job.notFoundTextHash),
    pattern: app.match?.pattern,
    textHash,
    look,
    nearlyEmpty: !location && isBlank,
    mainImage: document.mainImage,
    routes: app.routes,
    warnings: app.warnings,
    requests: app.requests,
    filled,
    browserOnly: app.browserOnly,
    declared: app.declared,
    addedByEffects: job.trace && app.captured ? app.layers.get(0) : undefined,
    dataFile: app.dataFile,
    html,
  }
}
