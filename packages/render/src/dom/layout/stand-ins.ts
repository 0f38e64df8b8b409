import { doNothing, override, VIEWPORT, type PageWindow } from '../page-window.ts'
import { fillsViewport, type Size } from './estimate.ts'
import { layoutOf } from './page-layout.ts'
import { topOf } from './sections.ts'
import { boundsOf, textLengthOf } from './svg-bounds.ts'

const NO_SIZE = { width: 0, height: 0 }
/** On a page no taller than the screen, the visitor would have reached the end. */
const PAGE_HEIGHT = 3 * VIEWPORT.height

const sizeOf = (element: Element): Size =>
  fillsViewport(element) ? VIEWPORT : (layoutOf(element)?.sizeOf(element) ?? NO_SIZE)

const getter = (read: (element: Element) => number): PropertyDescriptor => ({
  configurable: true,
  get(this: Element) {
    return read(this)
  },
})

const computedLength = {
  getComputedTextLength(this: Element) {
    return textLengthOf(this)
  },
}

/** Every element lies just inside the viewport, so whatever waits to be scrolled to is shown. */
export function standInForLayout(window: PageWindow): void {
  const { Element, HTMLElement, SVGElement, DOMRect } = window
  const inside = (read: (element: Element) => number | undefined, ofPage = 0): PropertyDescriptor =>
    getter((element) => (fillsViewport(element) ? ofPage : (read(element) ?? 0)))
  Object.defineProperties(HTMLElement.prototype, {
    clientWidth: getter((element) => sizeOf(element).width),
    clientHeight: getter((element) => sizeOf(element).height),
    offsetWidth: inside((element) => sizeOf(element).width),
    offsetHeight: inside((element) => sizeOf(element).height, PAGE_HEIGHT),
    scrollWidth: inside((element) => layoutOf(element)?.scrollWidthOf(element)),
    scrollHeight: inside((element) => sizeOf(element).height, PAGE_HEIGHT),
    offsetTop: inside(topOf),
    offsetLeft: inside(() => 1),
  })
  override(Element.prototype, {
    getBoundingClientRect(this: Element) {
      const { width, height } = sizeOf(this)
      return new DOMRect(
        width < VIEWPORT.width ? 1 : 0,
        fillsViewport(this) ? 0 : topOf(this),
        width,
        height,
      )
    },
    scrollIntoView: doNothing,
    checkVisibility: () => true,
  })
  override(window.SVGGraphicsElement.prototype, {
    getBBox(this: Element) {
      return new DOMRect(...boundsOf(this))
    },
  })
  override(window.SVGTextElement.prototype, computedLength)
  override(window.SVGTSpanElement.prototype, computedLength)
  const measures = { getTotalLength: () => 0, getPointAtLength: () => ({ x: 0, y: 0 }) }
  for (const [name, value] of Object.entries(measures))
    if (!(name in SVGElement.prototype)) override(SVGElement.prototype, { [name]: value })
}
