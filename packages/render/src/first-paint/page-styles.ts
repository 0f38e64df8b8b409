import { isSwappedFont, tagToHtml, type Attributes } from '@prehead/core'
import { CAPTURED_STYLE, LATE_SHEET, USED_RULES } from '@prehead/react'
import { withNonce } from '../html/page-assets.ts'
import { parseElements } from '../html/parse-elements.ts'
import { GOOGLE_FONT_FILES, importedUrl, urlsIn } from './css-urls.ts'
import type { FirstPaintSetup, KnownSheet } from './setup.ts'
import { namesIn, parseSheet, usedRules, type Hint, type ParsedSheet } from './used-rules.ts'

/** A link with any other attribute is some code's to find, switch or own. */
const PLAIN_ATTRIBUTE = /^(?:rel|href|crossorigin|nonce|type|integrity|referrerpolicy)$/
/** Code that finds or replaces a font's link by one of these does not miss the font, which comes late in any case. */
const MARK = /^(?:id|class|data-.*)$/
const IMPORT = /@import\s*(?:url\([^)]*\)|"[^"]*"|'[^']*')\s*;/g
/** More takes longer to arrive than the round trip that it saves, as when images are in the CSS. */
const MOST_INLINE_LENGTH = 120_000
/** Links that come from data are without number. */
const MOST_LINKS = 1000

const parsedSheets = new WeakMap<KnownSheet, ParsedSheet>()
const links = new Map<string, Attributes | undefined>()

function plainSheetLink(tag: string): Attributes | undefined {
  if (!tag.startsWith('<link') || !tag.includes('stylesheet')) return undefined
  if (!links.has(tag)) {
    const { attributes = {} } = parseElements(tag)[0] ?? {}
    const isFont = isSwappedFont(attributes.href ?? '')
    const isPlain = Object.keys(attributes).every(
      (name) => PLAIN_ATTRIBUTE.test(name) || (isFont && MARK.test(name)),
    )
    if (links.size > MOST_LINKS) links.clear()
    links.set(tag, isPlain && attributes.rel === 'stylesheet' ? attributes : undefined)
  }
  return links.get(tag)
}

export const link = (attributes: Attributes): string => tagToHtml({ tag: 'link', attributes })

export const style = (mark: string, text: string, value = ''): string =>
  tagToHtml({ tag: 'style', attributes: { [mark]: value }, text })

const preload = (attributes: Attributes, mark: string): string =>
  link({ ...attributes, rel: 'preload', as: 'style', [mark]: '' })

/** The page's script makes it a style sheet, in the same place. */
const lateLink = (attributes: Attributes): string =>
  `${preload(attributes, LATE_SHEET)}<noscript>${link(attributes)}</noscript>`

/** Keeps one page's style sheets from holding up its first paint. */
export class PageStyles {
  /** The URLs of font files, or their origins. */
  readonly fonts: string[] = []
  /** The rules that have been put in the page. */
  inlined: string | undefined
  readonly #sheets = new Map<string, { known: KnownSheet; parsed: ParsedSheet; css?: string }>()
  readonly #nonce: string | undefined

  /** `tags` are those of the head of `html`. */
  constructor(
    { inline }: FirstPaintSetup,
    tags: string[],
    html: string,
    nonce: string | undefined,
  ) {
    this.#nonce = nonce
    for (const tag of tags) {
      const href = plainSheetLink(tag)?.href
      const known = href && inline && Object.hasOwn(inline.sheets, href) && inline.sheets[href]
      if (!known || isSwappedFont(href)) continue
      const parsed = parsedSheets.get(known) ?? parseSheet(known.css, !!inline.scriptWords)
      parsedSheets.set(known, parsed)
      this.#sheets.set(tag, { known, parsed })
    }
    if (!this.#sheets.size) return
    const names = namesIn(html)
    for (const word of inline?.scriptWords ?? []) names.add(`.${word}`)
    const sheets = [...this.#sheets.values()]
    const used = usedRules(
      sheets.map(({ parsed }) => parsed),
      names,
      html,
    )
    sheets.forEach((sheet, index) => (sheet.css = sheet.known.unread.join('') + used[index]))
  }

  readonly hintsFor = (name: string): Hint[] =>
    [...this.#sheets.values()].flatMap(({ parsed }) => parsed.hints.get(name) ?? [])

  /** What takes the place of one of the head's tags. */
  rewrite(tag: string): string {
    if (tag.startsWith('<style')) return this.moveFontImports(tag).join('')
    const attributes = plainSheetLink(tag)
    if (!attributes?.href) return tag
    if (isSwappedFont(attributes.href)) return this.#lateFont(attributes)
    const { known, css } = this.#sheets.get(tag) ?? {}
    if (!known || css === undefined || css.length > MOST_INLINE_LENGTH) return tag
    this.inlined = (this.inlined ?? '') + css
    if (known.imports.some(isSwappedFont)) this.fonts.push(GOOGLE_FONT_FILES)
    this.fonts.push(...(css.match(/@font-face[^}]*/g) ?? []).flatMap(urlsIn))
    // The sheet would ask for these only once it had come itself.
    const imports = known.imports.map((href) => preload({ href }, CAPTURED_STYLE)).join('')
    return (
      withNonce(imports + style(USED_RULES, css, attributes.href), this.#nonce) +
      lateLink(attributes)
    )
  }

  /** An `@import` holds up the paint from inside a `<style>` too. Gives links for those of fonts, and the HTML without them. */
  moveFontImports(html: string): [links: string, rest: string] {
    if (!html.includes('@import')) return ['', html]
    let moved = ''
    const move = (rule: string): string => {
      const [href = ''] = importedUrl(rule.slice(0, -1)) ?? []
      if (!isSwappedFont(href)) return rule
      moved += this.#lateFont({ rel: 'stylesheet', href })
      // What is around it must not join into a tag.
      return ' '
    }
    const rest = html.replace(/<style[^]*?<\/style>/g, (css) => css.replace(IMPORT, move))
    return [withNonce(moved, this.#nonce), rest]
  }

  #lateFont(attributes: Attributes): string {
    this.fonts.push(GOOGLE_FONT_FILES)
    return lateLink(attributes)
  }
}
