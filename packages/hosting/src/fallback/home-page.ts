import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { escapeHtml, escapeJson, type Site } from '@prehead/core'

export const FALLBACK_SCRIPT = 'prehead-fallback.js'

const MARK = 'data-prehead-fallback'

const literal = (text: string): string => escapeJson(JSON.stringify(text))

/**
 * Runs in the head. On any URL but the home page's, it takes the page's markup out as the parser
 * adds it. Observers run before the browser paints, and this one stops before the app's modules run.
 * They also run before the parser starts a script, so an inline copy can spare the page its wait for the file.
 */
const fallbackScript = (
  base: string,
  root: string,
): string => `// Written by Prehead. Keeps the home page from showing at another URL.
{
  const clear = () => {
    for (const script of document.querySelectorAll('[${MARK}]')) script.remove()
    const root = document.querySelector(${literal(root)})
    if (!root) return
    if (location.pathname.replace(/\\/*$/, '/').toLowerCase() === ${literal(base.toLowerCase())}) observer.disconnect()
    else for (const node of [...root.childNodes]) if (node.nodeName !== 'SCRIPT') node.remove()
  }
  const observer = new MutationObserver(clear)
  observer.observe(document, { childList: true, subtree: true })
  document.addEventListener('readystatechange', () => (clear(), observer.disconnect()), { once: true })
}
`

/** Tags that a page may name itself with, and what they could be mistaken for in the head. */
const HEAD_PART =
  /<!--[^]*?-->|<(script|style|title|noscript)\b[^]*?<\/\1>|<(?:link|meta)\s(?:"[^"]*"|[^>"])*>\n?|<\/head>[^]*/g
const NAMES_THE_PAGE = /^<link[^>]*\srel="canonical"|^<meta[^>]*\s(?:property|name)="og:url"/

/** Takes out what would tell a crawler that every URL is this page. The app adds it on starting. */
function withoutOwnUrl(html: string, { origin }: Site): string {
  const isOnSite = (tag: string): boolean =>
    [`="${origin}/`, `="${origin}"`, '="/'].some((start) => tag.includes(start))
  return html.replace(HEAD_PART, (part) =>
    NAMES_THE_PAGE.test(part) && isOnSite(part) ? '' : part,
  )
}

/**
 * The file is for a policy that refuses the `inline` copy, which the build may not have heard of.
 * Both go ahead of the style sheets, so as not to wait for them.
 */
function withScript(html: string, { base }: Site, inline: string): string {
  const nonce = /<script\b[^>]*(\snonce="[^"]*")/.exec(html)?.[1] ?? ''
  const tag = `${inline && `<script ${MARK}${nonce}>${inline}</script>\n`}<script src="${escapeHtml(base)}${FALLBACK_SCRIPT}" ${MARK}${nonce}></script>\n`
  const place = [...html.matchAll(HEAD_PART)].find(([part]) =>
    /^<(?:script|\/head)|^<link[^>]*\srel="?stylesheet/.test(part),
  )
  return place ? html.slice(0, place.index) + tag + html.slice(place.index) : html
}

/** Makes the prerendered index.html fit to be sent for other URLs. */
export function prepareHomePage(
  dir: string,
  site: Site,
  reaches: { crawlers: boolean; visitors: boolean },
  mayInline: boolean,
): void {
  const file = join(dir, 'index.html')
  let html = readFileSync(file, 'utf8')
  if (reaches.crawlers) html = withoutOwnUrl(html, site)
  const state = /<script[^>]*\sid="prehead-state"[^>]*>([^<]*)/.exec(html)?.[1]
  const { path, root = '#root' } = JSON.parse(state ?? '{}') as { path?: string; root?: string }
  // A home page that only redirects has nothing to show.
  if (reaches.visitors && path) {
    const script = fallbackScript(site.base, root)
    html = withScript(html, site, mayInline ? script : '')
    writeFileSync(join(dir, FALLBACK_SCRIPT), script)
  }
  writeFileSync(file, html)
}
