import { FRAME } from './parts/frames/frames.ts'
import type { Boxes } from './on-screen.ts'

export interface Comparison {
  /** The app has every word of the file, and as many images and frames, and has not hidden them. */
  hasAll: boolean
  /** It has markedly less, whatever the words. */
  isShort: boolean
}

/** Less of the file's text than this is a page with a part still to come. More is another date or name. */
const MOST_OF_THE_TEXT = 0.9
/** Content that is there but folded away behind a loading screen has next to no height. */
const MOST_OF_THE_HEIGHT = 0.5

// Digits are left out, since clocks and counters never match.
const wordsOf = (root: Element): string[] => textOf(root).match(/\p{L}+/gu) ?? []
function textOf(parent: Node): string {
  let text = ' '
  for (let node = parent.firstChild; node; node = node.nextSibling)
    text += node.nodeType === 3 ? node.nodeValue : node.nodeType === 1 ? textOf(node) : ''
  return `${text} `
}
const imagesOf = (root: Element): number => root.querySelectorAll(`img,${FRAME}`).length

/** Gives the function that says how the app's content measures up to the file's. */
export function compareContent(file: Element): (app: Element) => Comparison {
  const words = wordsOf(file)
  const images = imagesOf(file)
  const { length } = file.textContent
  return (app) => {
    const own = wordsOf(app)
    const known = new Set(own)
    const hasWords = own.length >= words.length && words.every((word) => known.has(word))
    // This lays the app out, so it comes last.
    const hasBulk = (): boolean =>
      !!app.firstChild &&
      imagesOf(app) >= images &&
      app.scrollHeight >= file.scrollHeight * MOST_OF_THE_HEIGHT
    return {
      hasAll: hasWords && hasBulk(),
      isShort: app.textContent.length < length * MOST_OF_THE_TEXT || !hasBulk(),
    }
  }
}

/** How many of the elements are fixed over the whole window. */
export function countOverlays(boxes: Boxes): number {
  const { clientWidth, clientHeight } = document.documentElement
  return [...boxes].filter(([element, { top, left, bottom, right }]) => {
    if (top > 0 || left > 0 || bottom < Math.min(clientHeight, innerHeight) || right < clientWidth)
      return false
    const { position, opacity, visibility, pointerEvents } = getComputedStyle(element)
    return (
      position === 'fixed' && opacity !== '0' && visibility !== 'hidden' && pointerEvents !== 'none'
    )
  }).length
}

/** Whether one of the elements is an image that is still loading. */
export const awaitsImage = (boxes: Boxes): boolean =>
  [...(boxes as Map<HTMLImageElement, DOMRect>)].some(
    ([image, { left }]) => image.complete === false && image.offsetParent && left < innerWidth,
  )
