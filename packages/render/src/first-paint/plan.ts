import { readFileSync, statSync } from 'node:fs'
import { gzipSync } from 'node:zlib'
import { isSwappedFont } from '@prehead/core'
import { splitCss } from '@prehead/dom'
import { refusalOf } from '@prehead/requests'
import { parseElements } from '../html/parse-elements.ts'
import type { PageSetup } from '../job.ts'
import { siteFileOf } from '../site-files.ts'
import { importedUrl, rebased, resolveUrl } from './css-urls.ts'
import type { FirstPaintSetup, KnownSheet } from './setup.ts'

/** A sheet that is slower than this is linked as it was. */
const SLOWEST_SHEET_MS = 3000
/** Imports may go round in a circle. */
const DEEPEST_IMPORT = 4
/** Font services give an unknown client their oldest format. */
const BROWSER =
  'Mozilla/5.0 (Linux; Android 10; K) AppleWebKit/537.36 Chrome/140.0.0.0 Mobile Safari/537.36'
/** An icon is a tenth of this. A larger drawing costs the bundle as much time as a small photo does. */
const LARGEST_ICON = 10_000
/** A slow phone gets twice this in the time that it takes to get a page and its script. */
const BYTES_PER_PATIENCE = 45_000
/** What even the smallest bundle gets. */
const LEAST_PATIENCE = 8
const IMAGE = /\.(?:a?png|avif|gif|jpe?g|svg|webp)$/i

function fileAt(setup: PageSetup, href: string): string | undefined {
  const url = URL.parse(href, setup.site.origin + setup.site.base)
  return url ? siteFileOf(setup, url) : undefined
}

async function textAt(setup: PageSetup, href: string): Promise<string | undefined> {
  const file = fileAt(setup, href)
  if (file) return readFileSync(file, 'utf8')
  const url = URL.parse(href.replace(/^\/\//, 'https://'))
  if (!url || url.origin === setup.site.origin || refusalOf({ url, method: 'GET' }, setup.requests))
    return undefined
  const headers = { 'user-agent': BROWSER, accept: 'text/css' }
  const response = await fetch(url, { headers, signal: AbortSignal.timeout(SLOWEST_SHEET_MS) })
  const text = await response.text()
  const isCss = response.ok && response.headers.get('content-type')?.startsWith('text/css')
  // After a redirect its URLs are relative to another place.
  return isCss && !response.redirected ? text : undefined
}

async function readSheet(
  setup: PageSetup,
  href: string,
  depth = 0,
): Promise<KnownSheet | undefined> {
  if (isSwappedFont(href)) return { css: '', imports: [], unread: [] }
  const text = depth > DEEPEST_IMPORT ? undefined : await textAt(setup, href).catch(() => {})
  if (typeof text !== 'string' || text.includes('@namespace')) return undefined
  const sheet: KnownSheet = { css: '', imports: [], unread: [] }
  let mayImport = true
  for (const rule of splitCss(text, ';')) {
    const [given, conditions] = importedUrl(rule) ?? []
    mayImport &&= !rule.endsWith('}')
    if (given && mayImport) {
      const url = resolveUrl(given, href)
      const inner = conditions ? undefined : await readSheet(setup, url, depth + 1)
      sheet.css += inner?.css ?? ''
      if (inner) sheet.imports.push(...inner.imports, url)
      sheet.unread.push(...(inner?.unread ?? [`@import ${JSON.stringify(url)}${conditions};`]))
    } else if (!/^@(?:import|charset)/i.test(rule)) {
      sheet.css += rebased(rule.replace(/[^}]$/, '$&;'), href)
    }
  }
  return sheet
}

/** Whether a Content-Security-Policy lets such an element apply without a nonce. */
function allowsInline(policy: string, tag: 'style' | 'script'): boolean {
  const sources = [`${tag}-src-elem`, `${tag}-src`, 'default-src']
    .map((name) => new RegExp(`${name}\\s([^;]*)`).exec(policy)?.[1])
    .find((found) => found !== undefined)
  return (
    sources === undefined ||
    (/'unsafe-inline'/.test(sources) && !/'(?:nonce-|sha\d+-|strict-dynamic)/.test(sources))
  )
}

export interface FirstPaintInput {
  /** The URLs of the client build's files, and of the public ones. */
  urls: string[]
  /** Each Content-Security-Policy that the host is known to send. */
  policies: string[]
  unveil: string | undefined
}

/** Reads every style sheet that a page may link, once for the whole site. It never fails for the network. */
export async function planFirstPaint(
  setup: PageSetup,
  { urls, policies, unveil }: FirstPaintInput,
): Promise<FirstPaintSetup> {
  const { template, homeTemplate = template, entries = {} } = setup
  const tags = [template, homeTemplate, ...Object.values(entries)].flatMap(({ head, body }) => [
    ...head,
    ...parseElements(body),
  ])
  const contentAt = (href = ''): Buffer | string => {
    const file = href && fileAt(setup, href)
    return file ? readFileSync(file) : ''
  }
  const bundle = template.head
    .filter(({ attributes: { type, rel } }) => type === 'module' || rel === 'modulepreload')
    .map(({ attributes: { src, href } }) => gzipSync(contentAt(src ?? href), { level: 1 }).length)
    .reduce((sum, size) => sum + size, 0)
  const imageSizes = urls.flatMap((url) => {
    const file = IMAGE.test(url) && fileAt(setup, url)
    const size = file ? statSync(file).size : 0
    return size > LARGEST_ICON ? [[url, size]] : []
  })
  const stated = tags.flatMap(({ attributes: { 'http-equiv': name = '', content = '' } }) =>
    name.toLowerCase() === 'content-security-policy' ? content : [],
  )
  const mayInline = (tag: 'style' | 'script'): boolean =>
    !!template.nonce || [...policies, ...stated].every((policy) => allowsInline(policy, tag))
  const always = {
    patience: Math.max(Math.ceil(bundle / BYTES_PER_PATIENCE), LEAST_PATIENCE),
    imageSizes: Object.fromEntries(imageSizes),
    bundleSize: bundle,
    mayInlineScript: mayInline('script'),
  }
  if (!mayInline('style')) return always

  const linked = tags.flatMap(
    ({ attributes: { rel, href } }) => (rel === 'stylesheet' && href) || [],
  )
  const hrefs = new Set([...linked, ...urls.filter((url) => url.endsWith('.css'))])
  const read = await Promise.all(
    [...hrefs].map(async (href) => [href, await readSheet(setup, href)]),
  )
  const blocking = tags
    .filter(({ tag, attributes: { type = '' } }) => tag === 'script' && !/module|json/.test(type))
    .map(({ attributes, text }) => text || contentAt(attributes.src))
    .join(' ')
  const scriptWords = /class/.test(blocking) ? [...new Set(blocking.match(/[\w-]+/g))] : undefined
  const sheets = Object.fromEntries(read.filter(([, sheet]) => sheet))
  return { ...always, inline: { sheets, scriptWords, unveil } }
}
