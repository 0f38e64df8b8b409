import { doNothing, override, VIEWPORT, type EmulatedPage } from '../page-window.ts'
import { fillsViewport } from './estimate.ts'
import type { PageLayout } from './page-layout.ts'

const ROUND_MS = 50
/** Each round lets an endless list load one more page, or a box that follows its content grow. */
const MOST_ROUNDS = { intersection: 12, resize: 40 }

type Observe = (entries: object[], observer: object) => void

interface Watch {
  /** What an observer is told of an element now, and a text that is the same while that is. */
  look(target: Element): { entry: object; state: string } | undefined
  mostRounds: number
}

/** An observer reports an element at first, and then for as long as each report changes something. */
function observerClass(
  { window, clock }: EmulatedPage,
  watch: Watch,
  layout?: PageLayout,
): unknown {
  const rounds = new Set<number>()
  return class {
    readonly #callback: Observe
    readonly #reported = new Map<Element, string | undefined>()
    #isDue = false
    root = null
    rootMargin = '0px'
    thresholds = [0]

    constructor(callback: Observe) {
      this.#callback = callback
    }
    observe(target: Element): void {
      if (target?.nodeType !== 1) throw new window.TypeError('Only an element can be observed.')
      this.#reported.set(target, undefined)
      layout?.observers.add(this.#schedule)
      this.#schedule()
    }
    unobserve(target: Element): void {
      this.#reported.delete(target)
    }
    disconnect(): void {
      this.#reported.clear()
      layout?.observers.delete(this.#schedule)
    }
    takeRecords = (): never[] => []
    readonly #schedule = (): void => {
      if (!this.#isDue) clock.after(ROUND_MS - (clock.elapsed % ROUND_MS), () => this.#report())
      this.#isDue = true
    }
    #report(): void {
      this.#isDue = false
      const entries = [...this.#reported].flatMap(([target, before]) => {
        const now = !layout && before ? undefined : watch.look(target)
        if (!now || now.state === before) return []
        this.#reported.set(target, now.state)
        return now.entry
      })
      if (!entries.length || rounds.add(clock.elapsed).size > watch.mostRounds) return
      for (const schedule of layout?.observers ?? []) schedule()
      this.#callback(entries, this)
    }
  }
}

/** Everything that is observed is on screen, and nothing scrolls. */
export function installObservers(page: EmulatedPage, layout: PageLayout): void {
  const { window, clock } = page
  const intersection: Watch = {
    mostRounds: MOST_ROUNDS.intersection,
    look(target) {
      const rect = target.getBoundingClientRect()
      const entry = {
        target,
        isIntersecting: true,
        isVisible: true,
        intersectionRatio: 1,
        boundingClientRect: rect,
        intersectionRect: rect,
        rootBounds: window.document.body.getBoundingClientRect(),
        time: clock.elapsed,
      }
      return { entry, state: 'on screen' }
    },
  }
  const resize: Watch = {
    mostRounds: MOST_ROUNDS.resize,
    look(target) {
      // Told that it has no width, a menu or a list would fold away all that it shows until measured.
      const size = fillsViewport(target) ? VIEWPORT : layout.sizeOf(target)
      if (!size) return undefined
      const boxes = [{ inlineSize: size.width, blockSize: size.height }]
      const contentRect = new window.DOMRect(0, 0, size.width, size.height)
      const entry = { target, contentRect, borderBoxSize: boxes, contentBoxSize: boxes }
      return { entry, state: `${size.width} ${size.height}` }
    },
  }
  override(window, {
    IntersectionObserver: observerClass(page, intersection),
    ResizeObserver: observerClass(page, resize, layout),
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
