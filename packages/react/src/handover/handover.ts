import { isCommitted, hasFallback, hasUpdate } from '../client/react-internals.ts'
import { later, QUIET_MS, watchActivity } from './activity.ts'
import { awaitsImage, compareContent, countOverlays } from './caught-up.ts'
import { checkHydration, type Hydrating } from './check-hydration.ts'
import { recordEarlyInput } from './early-input.ts'
import { skipFarSections } from './far-sections.ts'
import { holdFrameEvents } from './frame-events.ts'
import { keepFrames } from './keep-frames.ts'
import { keepScroll } from './keep-scroll.ts'
import { keepShadows } from './keep-shadows.ts'
import { keepShown, readShown } from './keep-shown.ts'
import { releaseLoads } from './late-loads.ts'
import { onScreen } from './on-screen.ts'
import { createStandIn, type StandIn } from './stand-in.ts'
import { findTwins, type Twins } from './twins.ts'
import { HAS_EXTRAS, MAY_HYDRATE } from './variant.ts'
import { readView } from './view.ts'

/** After `afresh`, `committed` is called before any of the app's code runs. */
export type Mounting = 'afresh' | 'hydrating' | 'legacy'

/** What the app's bundle tells the handover script. */
export interface Handover {
  /** The app's code is about to run, on the page that the file was rendered for. */
  begin(): void
  /** React is about to remove the file's HTML: all of it, or that of one Suspense boundary. */
  cover(isWhole: boolean, how: Mounting): void
  /** React has put its first render in the DOM, and has run no effect yet. */
  committed(flushEffects: () => void, onSettled: () => void): void
  /** Call before hydrating, and what it gives after the first commit. A page that mounts afresh has none. */
  checkHydration: ((app: Hydrating) => () => void) | undefined
  /** Whether React has yet to hydrate some of the file. */
  hasUnhydrated(): boolean
}

declare global {
  interface Window {
    __PREHEAD_HANDOVER__?: Handover
  }
}

const CONTENT = { childList: true, characterData: true, subtree: true }
/** A quarter of `QUIET_MS`, so that the swap is never much later than that. */
const TICK_MS = 50
/**
 * An image that comes after the swap leaves a gap, and then moves the page. The file's images are
 * in the cache by now, so one that takes longer is a new one, and not worth a page that cannot be used.
 */
const LONGEST_IMAGE_WAIT_MS = 1500
/** An app with a clock or a carousel never rests. The build waited as long for the file's content. */
const LONGEST_RESTLESS_MS = 5000
/** A request may never end, as in long polling. This outlasts the cold start of a sleeping API. */
const LONGEST_WAIT_MS = 15_000

/** What is known of the file only while it is laid out. */
const readScreen = (file: Element, boxes = onScreen(file)) => ({
  awaitsImage: awaitsImage(boxes),
  overlays: countOverlays(boxes),
  shown: readShown(boxes),
})

/** The file as the visitor saw it, up to the app's first commit. */
type LastLook = ReturnType<typeof readScreen> & { restoreView: ReturnType<typeof readView> }

/** Takes a visitor from the file's HTML in `container` to the live app. */
export function createHandover(container: HTMLElement, isNarrow: boolean): Handover {
  const { pathname } = location
  // To a hash router, `#/about` is another page.
  const hasLeft = (): boolean => location.pathname !== pathname || /^#!?\/./.test(location.hash)
  const unclaimed = new Set<unknown>(container.querySelectorAll('*'))
  const isWaiting = (element: Element): boolean =>
    standIn
      ? standIn.element.contains(element)
      : // A library may hydrate by itself, and then nobody reports it.
        unclaimed.has(element) && (!!flushEffects || !isCommitted(element))
  const input = recordEarlyInput(container, isWaiting, hasLeft)
  const frameEvents = HAS_EXTRAS ? holdFrameEvents(container, isWaiting) : undefined

  let standIn: StandIn | undefined
  let beforeCommit: { look: LastLook; show(): void } | undefined
  let compare: ReturnType<typeof compareContent>
  let moveFrames: (() => void) | undefined
  let activity: ReturnType<typeof watchActivity>
  let flushEffects: (() => void) | undefined
  let wasHydrating = false
  // An app may render for a desktop first, and learn of the phone in an effect.
  let awaitsLayout = isNarrow
  let since = 0
  const changes = new MutationObserver((records) => {
    activity.noteChange()
    if (records.some(({ attributeName }) => !attributeName)) swapIfReady()
  })

  function isSettled(waitsForTimers: boolean): boolean {
    const waited = performance.now() - since
    // The timers of an app that was refused are for its next try, and will not bring the file back.
    const mayBeOnItsWay = waitsForTimers && !activity.wasRefused()
    const rest = activity.restedFor(mayBeOnItsWay ? since + LONGEST_RESTLESS_MS : 0)
    return (
      hasLeft() ||
      waited > LONGEST_WAIT_MS ||
      (Math.min(waited, rest) > QUIET_MS && !hasFallback(container))
    )
  }

  function swapIfReady(): void {
    if (!standIn || !flushEffects || awaitsLayout) return
    const content = compare(container)
    const look = beforeCommit?.look
    // An app that is complete at once is laid out once, and the file not again.
    if (look && !content.hasWords) return
    if (look) standIn.hide()
    const { hasAll, isShort } = content
    const twins = findTwins(standIn.element, container)
    // Hydration gives way to the same first render as the file's, made for this visitor.
    const isOwnVersion = MAY_HYDRATE && wasHydrating && !isShort && !hasFallback(container)
    // A text that is still being typed out must not keep a visitor from a button that works.
    const mayBeOnItsWay = isShort && !activity.showsAnswer() && !input.hasPressFor(twins)
    if (!hasAll && !isOwnVersion && !isSettled(mayBeOnItsWay)) return
    const mayWait = performance.now() - since < LONGEST_IMAGE_WAIT_MS && !hasLeft()
    if (isNarrow && mayWait && (flushEffects(), hasUpdate(container))) return
    const file = look ?? readScreen(standIn.element)
    const boxes = onScreen(container)
    if (mayWait && awaitsImage(boxes) && !file.awaitsImage) return
    // A splash screen may lie over content that is all there, and leave by an animation.
    if (countOverlays(boxes) > file.overlays) {
      changes.observe(container, { ...CONTENT, attributes: true })
      if (!isSettled(true)) return
    }

    const { element, remove } = standIn
    const restoreView = look?.restoreView ?? readView(element)
    standIn = undefined
    if (HAS_EXTRAS) moveFrames?.()
    remove()
    input.move(twins)
    if (hasLeft()) return
    keepShown(file.shown, twins.counterparts.get, isWaiting)
    queueMicrotask(() => {
      flushEffects?.()
      restoreView(twins)
      void input.replay()
    })
  }

  function showFile(): void {
    beforeCommit?.show()
    beforeCommit = undefined
  }

  function tick(onSettled?: () => void): void {
    swapIfReady()
    if (standIn || (onSettled && !isSettled(false)))
      return void later(() => tick(onSettled), TICK_MS)
    changes.disconnect()
    onSettled?.()
  }

  function onHydrated(elements: Element[]): void {
    for (const element of elements) {
      unclaimed.delete(element)
      if (container.contains(element)) frameEvents?.replay(element)
    }
    if (!standIn) void input.replay()
  }

  return {
    checkHydration: MAY_HYDRATE ? (app) => checkHydration(container, app, onHydrated) : undefined,
    hasUnhydrated: () => unclaimed.size > 0,
    begin() {
      if (HAS_EXTRAS) keepShadows(container)
      activity = watchActivity()
    },
    cover(isWhole, how) {
      if (standIn || hasLeft()) return
      wasHydrating = how === 'hydrating'
      if (isWhole) unclaimed.clear()
      const restoreView = readView(container)
      // These would load again, had they been hidden in vain.
      const mayGoAtOnce =
        how === 'afresh' &&
        !awaitsLayout &&
        !(HAS_EXTRAS && container.querySelector('embed,object'))
      const look = mayGoAtOnce && { ...readScreen(container), restoreView }
      compare = compareContent(container)
      if (HAS_EXTRAS && isWhole) skipFarSections(container)
      standIn = createStandIn(container, isWhole)
      const twins: Twins =
        isWhole || !MAY_HYDRATE
          ? { counterparts: { get: (element) => element }, same: (element) => element }
          : findTwins(container, standIn.element)
      input.move(twins)
      const show = (): unknown => standIn && (standIn.show(), restoreView(twins))
      if (look) beforeCommit = { look, show }
      else show()
      // An app that throws is never committed.
      queueMicrotask(showFile)
      if (HAS_EXTRAS)
        moveFrames = keepFrames(container, standIn.element, (frame) => {
          frameEvents?.hold(frame)
          queueMicrotask(() => {
            flushEffects?.()
            frameEvents?.replay(frame)
          })
        })
      since = performance.now()
      changes.observe(container, CONTENT)
      later(tick)
    },
    committed(flush, onSettled) {
      releaseLoads()
      flushEffects = flush
      since = performance.now()
      const stopKeepingScroll = keepScroll(hasLeft)
      if (!standIn) keepShown(readShown(onScreen(container)), (element) => element, isWaiting)
      swapIfReady()
      showFile()
      if (awaitsLayout)
        queueMicrotask(() => {
          flush()
          later(() => ((awaitsLayout = false), swapIfReady()))
        })
      later(() =>
        tick(() => {
          activity.stop()
          stopKeepingScroll()
          onSettled()
        }),
      )
    },
  }
}
