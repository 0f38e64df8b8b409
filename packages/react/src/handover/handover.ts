import { reactData } from '@prehead/core'
import { hasFallback, hasUpdate } from '../client/react-internals.ts'
import { later, QUIET_MS, watchActivity, type Activity } from './activity.ts'
import { awaitsImage, compareContent, countOverlays } from './caught-up.ts'
import type { Around, Handover } from './contract.ts'
import { keepScroll } from './keep-scroll.ts'
import { keepShown, readShown } from './keep-shown.ts'
import { releaseLoads } from './late-loads.ts'
import { onScreen } from './on-screen.ts'
import { createStandIn, finishAnimations, type StandIn } from './stand-in.ts'
import { findTwins, type Twins } from './twins.ts'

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

/** Runs the hooks, and gives the function that runs what they gave. */
function runAround<Given extends unknown[]>(
  hooks: Around<Given>[],
  ...given: Given
): (twins: Twins) => void {
  const results = hooks.map((hook) => hook(...given))
  return (twins) => results.forEach((after) => after?.(twins))
}

/** Takes a visitor from the file's HTML in `container` to the live app. */
export function createHandover(container: HTMLElement, isNarrow: boolean): Handover {
  const { pathname } = location
  // To a hash router, `#/about` is another page.
  const hasLeft = (): boolean => location.pathname !== pathname || /^#!?\/./.test(location.hash)
  const unclaimed = new Set<unknown>(container.querySelectorAll('*'))
  const waited = (): number => performance.now() - since

  let standIn: StandIn | undefined
  let compare: ReturnType<typeof compareContent> | undefined
  let activity: Activity | undefined
  // An app may render for a desktop first, and learn of the phone in an effect.
  let awaitsLayout = false
  let since = 0
  const changes = new MutationObserver((records) => {
    activity?.noteChange()
    if (records.some(({ attributeName }) => !attributeName)) swapIfReady()
  })

  function isSettled(waitsForTimers?: boolean): boolean {
    if (!activity || hasLeft()) return hasLeft()
    // The timers of an app that was refused are for its next try, and will not bring the file back.
    const mayBeOnItsWay = waitsForTimers && !activity.wasRefused()
    const rest = activity.restedFor(mayBeOnItsWay ? since + LONGEST_RESTLESS_MS : 0)
    return (
      waited() > LONGEST_WAIT_MS || (Math.min(waited(), rest) > QUIET_MS && !hasFallback(container))
    )
  }

  function swapIfReady(): void {
    const { file, flushEffects, isHydrating } = handover
    // Other code than React's may fill the root, and then nobody reports it.
    if (!file || !(flushEffects ?? container.firstChild) || awaitsLayout) return
    if (handover.awaitsInput && waited() < LONGEST_WAIT_MS) return
    const { hasAll, isShort } = (compare ??= compareContent(file))(container)
    const twins = findTwins(file, container)
    // Hydration gives way to the same first render as the file's, made for this visitor.
    const isOwnVersion = isHydrating && !isShort && !hasFallback(container)
    // A text that is still being typed out must not keep a visitor from a button that works.
    const mayBeOnItsWay = isShort && !activity?.showsAnswer() && !handover.hasPress?.(twins)
    if (!hasAll && !isOwnVersion && !isSettled(mayBeOnItsWay)) return
    const mayWait = waited() < LONGEST_IMAGE_WAIT_MS && !hasLeft()
    // A flush would make React start an unfinished render over.
    if (isNarrow && mayWait && (hasUpdate(container) || (flushEffects?.(), hasUpdate(container))))
      return
    const [shown, boxes] = [onScreen(file), onScreen(container)]
    if (mayWait && awaitsImage(boxes) && !awaitsImage(shown)) return
    // A splash screen may lie over content that is all there, and leave by an animation.
    if (countOverlays(boxes) > countOverlays(shown)) {
      changes.observe(container, { ...CONTENT, attributes: true })
      if (!isSettled(true)) return
    }

    handover.file = undefined
    // What is halfway in counts as shown.
    finishAnimations(file, true)
    const looks = readShown(shown)
    const finish = runAround(handover.onSwap, file)
    standIn?.remove()
    if (!hasLeft()) keepShown(looks, twins.counterparts.get, handover.isWaiting)
    finish(twins)
  }

  function tick(onSettled?: () => void): void {
    swapIfReady()
    if (handover.file || (onSettled && !isSettled()))
      return void later(() => tick(onSettled), TICK_MS)
    changes.disconnect()
    onSettled?.()
  }

  function moveFile(isCopy = false): void {
    if (handover.file || hasLeft()) return
    if (!isCopy) unclaimed.clear()
    const file = container.cloneNode(isCopy) as HTMLElement
    const finish = runAround(handover.onMove, file)
    standIn = createStandIn(container, file, isCopy)
    handover.file = file
    compare = undefined
    const moved = (element: Element): Element => (element === container ? file : element)
    finish(isCopy ? findTwins(container, file) : { counterparts: { get: moved }, same: moved })
    changes.observe(container, CONTENT)
  }

  function startWaiting(): void {
    since = performance.now()
    if (!handover.file) return
    standIn?.fit()
    later(tick)
  }

  const handover: Handover = {
    container,
    unclaimed,
    events: [],
    onMove: [],
    onSwap: [],
    onHydrated: [],
    hasLeft,
    isWaiting: (element) =>
      handover.file?.contains(element) ??
      // A library may hydrate by itself, and then nobody reports it.
      (unclaimed.has(element) && (handover.isHydrating || !reactData(element, 'Fiber'))),
    moveEarly: () => void (activity ?? moveFile()),
    begin() {
      activity = watchActivity()
      startWaiting()
    },
    cover(isCopy) {
      moveFile(isCopy)
      startWaiting()
    },
    committed(flush, onSettled) {
      releaseLoads()
      handover.flushEffects = flush
      since = performance.now()
      const stopKeepingScroll = keepScroll(hasLeft)
      if (!handover.file)
        keepShown(readShown(onScreen(container)), (one) => one, handover.isWaiting)
      awaitsLayout = isNarrow
      swapIfReady()
      if (awaitsLayout) queueMicrotask(flush)
      later(() => {
        awaitsLayout = false
        tick(() => {
          activity?.stop()
          stopKeepingScroll()
          onSettled()
        })
      })
    },
  }
  return handover
}
