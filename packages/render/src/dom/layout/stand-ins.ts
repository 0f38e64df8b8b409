import { doNothing, override, VIEWPORT } from '../page-window.ts'
import type { EmulatedPage, PageWindow } from '../page-window.ts'

/** Each round lets an endless list load one more page. */
const MOST_INTERSECTION_ROUNDS = 12

type Observe = (entries: object[], observer: object) => void

const fillsViewport = (element: Element): boolean =>
  element.localName === 'html' || element.localName === 'body'

/**
 * There is no layout. Every element is a point just inside the viewport, so whatever waits to be
 * scrolled to is shown. A made-up size would end up in style attributes; none means "not measured".
 */
export function standInForLayout(window: PageWindow): void {
  const { Element, HTMLElement, SVGElement, DOMRect } = window
  const size = (side: 'width' | 'height'): PropertyDescriptor => ({
    configurable: true,
    get(this: Element) {
      return fillsViewport(this) ? VIEWPORT[side] : 0
    },
  })
  const inset: PropertyDescriptor = {
    configurable: true,
    get(this: Element) {
      return fillsViewport(this) ? 0 : 1
    },
  }
  Object.defineProperties(HTMLElement.prototype, {
    clientWidth: size('width'),
    clientHeight: size('height'),
    offsetTop: inset,
    offsetLeft: inset,
  })
  override(Element.prototype, {
    getBoundingClientRect(this: Element) {
      return fillsViewport(this)
        ? new DOMRect(0, 0, VIEWPORT.width, VIEWPORT.height)
        : new DOMRect(1, 1, 0, 0)
    },
    scrollIntoView: doNothing,
    checkVisibility: () => true,
  })
  const measures = { getTotalLength: () => 0, getPointAtLength: () => ({ x: 0, y: 0 }) }
  for (const [name, value] of Object.entries(measures))
    if (!(name in SVGElement.prototype)) override(SVGElement.prototype, { [name]: value })
}

/** Everything that is observed is on screen, and nothing scrolls. */
export function installObservers({ window, clock }: EmulatedPage): void {
  const rounds = new Set<number>()

  function observer(
    entryFor: (target: Element) => object | undefined,
    mayReport: () => boolean,
  ): unknown {
    return class {
      readonly #callback: Observe
      readonly #waiting = new Set<Element>()
      root = null
      rootMargin = '0px'
      thresholds = [0]

      constructor(callback: Observe) {
        this.#callback = callback
      }
      observe(target: Element): void {
        if (target?.nodeType !== 1) throw new window.TypeError('Only an element can be observed.')
        if (!this.#waiting.size) clock.after(50 - (clock.elapsed % 50), () => this.#report())
        this.#waiting.add(target)
      }
      unobserve(target: Element): void {
        this.#waiting.delete(target)
      }
      disconnect(): void {
        this.#waiting.clear()
      }
      takeRecords = (): never[] => []
      #report(): void {
        const entries = [...this.#waiting].flatMap((target) => entryFor(target) ?? [])
        this.#waiting.clear()
        if (entries.length && mayReport()) this.#callback(entries, this)
      }
    }
  }

  const viewport = [{ inlineSize: VIEWPORT.width, blockSize: VIEWPORT.height }]
  const sizeRounds = new Set<number>()
  const within = (seen: Set<number>) => (): boolean =>
    seen.add(clock.elapsed).size <= MOST_INTERSECTION_ROUNDS
  override(window, {
    IntersectionObserver: observer((target) => {
      const rect = target.getBoundingClientRect()
      return {
        target,
        isIntersecting: true,
        isVisible: true,
        intersectionRatio: 1,
        boundingClientRect: rect,
        intersectionRect: rect,
        rootBounds: window.document.body.getBoundingClientRect(),
        time: clock.elapsed,
      }
    }, within(rounds)),
    // Told that it has no width, a menu or a list would fold away all that it shows until measured.
    ResizeObserver: observer(
      (target) =>
        fillsViewport(target)
          ? {
              target,
              contentRect: target.getBoundingClientRect(),
              borderBoxSize: viewport,
              contentBoxSize: viewport,
            }
          : undefined,
      within(sizeRounds),
    ),
    scroll: doNothing,
    scrollTo: doNothing,
    scrollBy: doNothing,
    visualViewport: Object.assign(new window.EventTarget(), VIEWPORT, {
      scale: 1,
      offsetLeft: 0,
      offsetTop: 0,
    }),
  })
}
