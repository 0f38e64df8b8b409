import { HOLDING } from '@prehead/core'
import { ONLY_ON } from '@prehead/react'
import { Parser } from 'htmlparser2'
import type { FirstPaintSetup } from './setup.ts'
import { decoded, hintOf, type Hint } from './used-rules.ts'

/** About what a phone shows of a page, menus aside. A picture after more text is further down. */
const FIRST_SCREEN_LETTERS = 400
/** More than a heading and a tag line. */
const PARAGRAPH_LETTERS = 150
/** How long a slow phone takes to get a page and its script. */
const SLOW_SCRIPT_MS = 625
const NO_MAIN_PICTURE = /^(?:nav|footer|button|noscript|template|svg|style|script|dialog)$/
const CHOOSES_REQUEST = ['srcset', 'crossorigin', 'referrerpolicy', 'fetchpriority']
const LOADED_TAG = /<(?:img|iframe|video)(?: [^\s=>/]+(?:="[^"]*")?)*(?=\/?>)/g
/** In the file already, or the site's own drawing. */
const MAY_BE_LIGHT = /^(?:data:|\.?\/[^/].*\.svg$)/

/** A light picture is left alone. A heavy one would come no sooner beside the bundle than after it. */
export type Weigh = (url: string) => 'light' | 'usual' | 'heavy'

/** The bytes of one of the site's own images, unless it is as small as an icon. */
export function sizeOf({ imageSizes }: FirstPaintSetup, given: string): number {
  const url = decoded(given).replaceAll(' ', '%20')
  return (Object.hasOwn(imageSizes, url) && imageSizes[url]) || 0
}

export const weigher =
  (setup: FirstPaintSetup): Weigh =>
  (url) => {
    const size = sizeOf(setup, url)
    if (size > setup.bundleSize) return 'heavy'
    return !size && MAY_BE_LIGHT.test(decoded(url)) ? 'light' : 'usual'
  }

export interface MainPicture {
  url: string
  /** Where its tag starts, if it is an `<img>`. */
  at?: number
  /** It follows a heading and a paragraph, which a wide screen puts beside it and a phone above it. */
  followsText?: boolean
}

/** The first large picture near the top. The page's script corrects this by the real layout. */
export function findMainPicture(
  body: string,
  hintFor: (name: string) => Hint[],
  weigh: Weigh,
): MainPicture | undefined {
  const open: { name: string; isLeftOut: boolean }[] = []
  let letters = 0
  let main: MainPicture | undefined
  const parser: Parser = new Parser({
    onopentag(name, attributes) {
      const { id, class: classes = '', style = '', width, height, src = '', poster } = attributes
      const hints = [
        hintOf(`${style};width:${width}px;height:${height}px`),
        hintOf(style),
        ...[`#${id}`, ...classes.split(' ').map((one) => `.${one}`)].flatMap(hintFor),
      ]
      const isLogo = name === 'a' && open.some((outer) => outer.name === 'header')
      const isLeftOut =
        !!open.at(-1)?.isLeftOut ||
        isLogo ||
        NO_MAIN_PICTURE.test(name) ||
        'hidden' in attributes ||
        ONLY_ON in attributes ||
        hints.some(({ isSmall, isHidden }) => isSmall || isHidden)
      open.push({ name, isLeftOut })
      if (isLeftOut || main) return
      const url = poster ?? hints.find(({ background }) => background)?.background
      if (name === 'img' && (src || attributes.srcset) && weigh(src) !== 'light')
        main = { url: src, at: parser.startIndex }
      else if (url) main = { url }
      if (!main) return
      // Only an image that a preload would ask for in the same way can be left to one.
      const isPlain =
        open.at(-2)?.name !== 'picture' && !CHOOSES_REQUEST.some((one) => one in attributes)
      if (letters > PARAGRAPH_LETTERS && isPlain) main = { url: main.url, followsText: true }
      parser.pause()
    },
    ontext(text) {
      if (!open.at(-1)?.isLeftOut) letters += text.trim().length
      if (letters > FIRST_SCREEN_LETTERS) parser.pause()
    },
    onclosetag: () => void open.pop(),
  })
  parser.write(body)
  return main
}

/** A video that is there to be looked at, and not played by the visitor, outweighs any bundle. */
function withLateVideo(tag: string, main: MainPicture | undefined): string {
  const poster = / poster="([^"]*)"/.exec(tag)?.[1]
  const isNeeded = / (?:controls|loading=)/.test(tag) || (poster && decoded(poster) === main?.url)
  return isNeeded ? tag : `${tag} loading="lazy" fetchpriority="low"`
}

/**
 * Gives the main image priority, and makes other images and frames lazy. What the app says of one
 * stands, except that the main image is not left to be lazy. Heavy images are marked as low.
 */
export function withPriorities(body: string, main: MainPicture | undefined, weigh: Weigh): string {
  return body.replace(LOADED_TAG, (tag, at: number) => {
    if (tag.startsWith('<video')) return withLateVideo(tag, main)
    const weight = weigh(/ src="([^"]*)"/.exec(tag)?.[1] ?? '')
    if (/ fetchpriority=/i.test(tag) || weight === 'light' || !/ src(?:set)?="[^"]/i.test(tag))
      return tag
    if (at === main?.at) return `${tag.replace(' loading="lazy"', '')} fetchpriority="high"`
    const lazy = tag.includes(' loading=') ? tag : `${tag} loading="lazy"`
    return weight === 'heavy' ? `${lazy} fetchpriority="low"` : lazy
  })
}

/** An inline style that may load a picture. */
const BACKGROUND = '[style*=background][style*="url("]:not([style*="data:"])'

/**
 * Browsers load lazy pictures a few screens ahead, so these wait far above the page. `main` is the
 * one background that loads. The page's script ends the wait, and without that an animation does.
 */
export function holdingRules(content: string, main: string, patience: number): string {
  const timing = `0s ${patience * SLOW_SCRIPT_MS}ms backwards`
  // No transition plays between a path and none.
  const pictures = `@keyframes ${HOLDING}{0%,to{offset-path:path("M0-9e6")}}[loading=lazy]{animation:${HOLDING} ${timing}!important}`
  // Chromium loads a background that an animation hides. The end of this rule restyles the whole page.
  const backgrounds = `@keyframes prehead-backgrounds{0%,to{--prehead:1}}:where(html){animation:prehead-backgrounds ${timing}}@container style(--prehead:1){${BACKGROUND}${main && `:not([style*=${JSON.stringify(main)}])`}{background-image:none!important}}`
  return `@media(scripting){${pictures}${/background[^"<>]*url\(/.test(content) ? backgrounds : ''}}`
}
