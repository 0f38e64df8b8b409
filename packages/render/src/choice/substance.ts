import type { Cascade } from '../dom/css/cascade.ts'
import { walk, wordsIn, wordsOf } from '../dom/text.ts'

const TIME_OF_DAY = /\b\d{1,2}:\d\d(?::\d\d)?(?:\s?[ap]m\b)?/gi
const NOTICE_ROLES = /^(?:dialog|alertdialog|alert|status|tooltip)$/
const MOST_NOTICE_WORDS = 120
/** Fewer new words than both of these are a label or a badge, unless they were fetched. */
const TRIFLE = { words: 8, share: 0.02 }

export const isTrifle = (missing: number, total: number): boolean =>
  missing < TRIFLE.words && missing <= total * TRIFLE.share

/** What a page offers a reader. */
export interface Substance {
  words: string[]
  /** Those that show without JavaScript. */
  visibleWords: string[]
  /** Times of day, which `words` leaves out since they may be a clock's. */
  times: string[]
  links: string[]
  images: string[]
  /** How many visible elements are fixed over the whole viewport. */
  covers: number
  /** How many elements have a CSS animation that their own style turns off. */
  stilled: number
}

export function isHidden(element: Element, style: Cascade): boolean {
  if (style(element, 'display') === 'none') return true
  const fades = parseFloat(style(element, 'opacity') ?? '1') < 0.05
  if (!fades && style(element, 'visibility') !== 'hidden') return false
  // A CSS animation needs no JavaScript.
  return (style(element, 'animation') ?? style(element, 'animation-name') ?? 'none') === 'none'
}

/** An accordion that starts open does this, or it would unfold as the page loads and move the rest. */
function isStilled(element: Element, style: Cascade): boolean {
  if (!/animation-name:\s*none/.test(element.getAttribute('style') ?? '')) return false
  return (style(element, 'animation') ?? 'none') !== 'none'
}

function coversViewport(element: Element, style: Cascade): boolean {
  if (style(element, 'position') !== 'fixed' || style(element, 'pointer-events') === 'none')
    return false
  const isZero = (property: string): boolean => /^0|\*\s*0\)$/.test(style(element, property) ?? '')
  return (
    isZero('inset') ||
    (isZero('top') && (isZero('bottom') || !!style(element, 'height')?.startsWith('100')))
  )
}

/**
 * A small block beside the content that asks to be dismissed, such as a cookie notice or a toast.
 * One that does not float counts only at the top of `root`, if that is given.
 */
export function isNotice(element: Element, style: Cascade, root: Element | undefined): boolean {
  const isDialog =
    element.localName === 'dialog' || NOTICE_ROLES.test(element.getAttribute('role') ?? '')
  const floats = isDialog || style(element, 'position') === 'fixed'
  const { parentElement: parent } = element
  const isAtTop =
    !!root && (parent === root || (parent?.parentElement === root && parent.localName === 'div'))
  if (!floats && !(isAtTop && /^(?:div|aside|section|p)$/.test(element.localName))) return false
  if (element.querySelector(floats ? 'h1, main, nav' : 'h1, h2, main, nav, li, img, table, input'))
    return false
  // A closed drawer has buttons too.
  if (isHidden(element, style)) return false
  const buttons = element.querySelectorAll('button').length
  const asks = isDialog || (buttons > 0 && (floats || buttons <= 3))
  return asks && wordsIn(element).length <= MOST_NOTICE_WORDS
}

export function substanceOf(
  roots: Element[],
  style: Cascade,
  skip: (element: Element) => boolean = () => false,
): Substance {
  const substance: Substance = {
    words: [],
    visibleWords: [],
    times: [],
    links: [],
    images: [],
    covers: 0,
    stilled: 0,
  }
  const hidden = new Set<Node | null>()
  const enter = (element: Element): boolean => {
    if (skip(element)) return false
    if (hidden.has(element.parentNode) || isHidden(element, style)) hidden.add(element)
    else if (coversViewport(element, style)) substance.covers++
    if (isStilled(element, style) && !hidden.has(element)) substance.stilled++
    const href = element.localName === 'a' && element.getAttribute('href')
    if (href && !href.startsWith('#')) substance.links.push(href)
    if (element.localName === 'img') substance.images.push(element.getAttribute('src') ?? '')
    return true
  }
  const read = ({ data, parentNode }: Text): void => {
    substance.times.push(...(data.match(TIME_OF_DAY) ?? []))
    for (const word of wordsOf(data.replace(TIME_OF_DAY, ''))) {
      substance.words.push(word)
      if (!hidden.has(parentNode)) substance.visibleWords.push(word)
    }
  }
  roots.forEach((root, index) => (!index || enter(root)) && walk(root, enter, read))
  return substance
}
