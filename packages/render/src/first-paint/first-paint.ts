import { CAPTURED_STYLE, HOLD, USED_RULES, type PageState } from '@prehead/react'
import { headEndOf } from '../fill/filled-tags.ts'
import { withNonce } from '../html/page-assets.ts'
import { link, PageStyles, style } from './page-styles.ts'
import { findMainPicture, holdingRules, sizeOf, weigher, withPriorities } from './pictures.ts'
import type { FirstPaintSetup, MainImage } from './setup.ts'

/** The tags that load something, and what one could be mistaken for in a head. */
const HEAD_PART =
  /<!--[^]*?-->|<(script|style|title|noscript|template)\b[^]*?<\/\1>|<(?:link|meta)\s(?:"[^"]*"|[^>"])*>/g
/** Each connection costs the device work, and an unused one is soon closed. */
const MOST_CONNECTIONS = 4
const WIDE_SCREEN = '(min-width:768px)'
const LATE_IMAGE = /<img(?=[^>]* loading="lazy")(?![^>]* crossorigin)[^>]* src="(https?:[^"]*)/

/**
 * A host may send a policy against inline styles that the build never heard of. A popover is hidden
 * until this rule or the page's script shows it, so such a page waits for its sheets, and is never seen unstyled.
 */
export const UNVEIL =
  '@layer{html[popover]{display:block;position:static;inset:auto;width:auto;height:auto;margin:0;border:0;padding:0;overflow:visible;color:unset;background:none}}'

export interface PaintedPage {
  /** The whole document. */
  html: string
  /** The app's part of the body. */
  content: string
  state: PageState
  phoneCss: string
  /** The other origins that the app reads from as it starts. */
  apis: string[]
  nonce: string | undefined
}

/** Gives the content with its pictures in order, and what the head needs for that. */
function orderPictures(
  setup: FirstPaintSetup,
  given: string,
  styles: PageStyles,
): { content: string; preload?: string; hold?: string; mainImage?: MainImage | undefined } {
  const hasOwn = /<(?:img|iframe|video)|url\(/.test(given)
  if (!hasOwn && !/background[^;}]*url\((?!["']?data:)/.test(styles.inlined ?? ''))
    return { content: given }
  const weigh = weigher(setup)
  const found = / fetchpriority="high"/i.test(given)
    ? undefined
    : findMainPicture(given, styles.hintsFor, weigh)
  const main = found && weigh(found.url) !== 'heavy' ? found : undefined
  const content = withPriorities(given, main, weigh)
  const href = main && main.at === undefined ? main.url : ''
  const only = main?.followsText && { media: WIDE_SCREEN }
  const isGuessed = main?.at !== undefined
  const holds = setup.inline && (isGuessed || / loading="lazy"|url\(/.test(content))
  return {
    content,
    mainImage: found && { url: found.url, bytes: sizeOf(setup, found.url) },
    preload: href && link({ rel: 'preload', as: 'image', href, fetchpriority: 'high', ...only }),
    hold: holds
      ? style(HOLD, holdingRules(content, href, setup.patience), isGuessed ? 'guessed' : '')
      : '',
  }
}

const originOf = (url = ''): string[] => /^https?:\/\/[^/?#]+/.exec(url) ?? []

/** Data and fonts are asked for without cookies, and so on another connection than an `image`. */
function connections(urls: string[], image: string | undefined, tags: string[]): string {
  return [
    ...[...new Set(urls.flatMap(originOf))].map((href) => ({ href, crossorigin: '' })),
    ...originOf(image).map((href) => ({ href })),
  ]
    .filter(({ href }) => !tags.some((tag) => tag.includes('preconnect') && tag.includes(href)))
    .slice(0, MOST_CONNECTIONS)
    .map((attributes) => link({ rel: 'preconnect', ...attributes }))
    .join('')
}

/** Changes what a page loads and when, and nothing of how it looks. */
export function withFirstPaint(
  setup: FirstPaintSetup,
  page: PaintedPage,
): { html: string; mainImage: MainImage | undefined } {
  const { html, state, nonce, phoneCss } = page
  const headEnd = headEndOf(html)
  const parts = [...html.slice(0, headEnd).matchAll(HEAD_PART)]
  const tags = parts.map(([tag]) => tag)
  const styles = new PageStyles(setup, tags, html, nonce)

  const start =
    parts.find(([tag]) => /^<(?:style|script|link[^>]*stylesheet)/.test(tag))?.index ?? headEnd
  let position = start
  let loading = ''
  for (const { 0: tag, index } of parts) {
    if (index < start) continue
    loading += html.slice(position, index) + styles.rewrite(tag)
    position = index + tag.length
  }
  loading += html.slice(position, headEnd)

  // React would miss the rule if it hydrated.
  const [fontLinks, unblocked] = state.afresh
    ? styles.moveFontImports(page.content)
    : ['', page.content]
  const { content, preload = '', hold = '', mainImage } = orderPictures(setup, unblocked, styles)
  const reads = state.reads?.requests.map(([url]) => url) ?? []
  let first =
    preload +
    connections([...reads, ...page.apis, ...styles.fonts], LATE_IMAGE.exec(content)?.[1], tags)
  let last = fontLinks + hold + (phoneCss && style(CAPTURED_STYLE, phoneCss))
  let opening = html.slice(0, start)
  if (setup.inline?.unveil && (phoneCss || styles.inlined !== undefined)) {
    opening = opening.replace(/(?<=\n<html[^>]*)>/, ' popover>')
    first += style(USED_RULES, UNVEIL)
    last += `<noscript>${link({ rel: 'stylesheet', href: setup.inline.unveil })}</noscript>`
  }
  const body = html.slice(headEnd)
  const head = opening + withNonce(first, nonce) + loading + withNonce(last, nonce)
  const rest = content === page.content ? body : body.replace(page.content, () => content)
  return { html: head + rest, mainImage }
}
