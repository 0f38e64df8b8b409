import { HOLD } from '../store/page-state.ts'
import { loadStyles, releaseFonts } from './late-sheets.ts'
import { largestOnScreen, withdrawWrongGuess } from './main-picture.ts'
import { isReturning, paintWithSheets } from './returning.ts'

declare global {
  interface Window {
    /** The bundle has come. Gives what the app has to wait for before it renders, if anything. */
    __PREHEAD_LOAD__?: () => Promise<unknown> | undefined
  }
}

const findHold = (): Element | null => document.querySelector(`[${HOLD}]`)

/** Lets fonts and pictures load. That may restyle the page, so the app's first layout is the time for it. */
export function releaseLoads(): void {
  releaseFonts()
  findHold()?.remove()
}

/** Lets go of what the file keeps from competing with the bundle: style sheets, their fonts, and pictures. */
export function scheduleLateLoads(patience: number): void {
  let largest: HTMLImageElement | null | undefined
  let styled: ReturnType<typeof loadStyles> | undefined
  const loadLargest = (): unknown =>
    largest?.loading === 'lazy' &&
    Object.assign(largest, { fetchPriority: 'high', loading: 'eager' })
  const begin = (isAheadOfBundle?: boolean): void => {
    if (styled) return
    largest = findHold() && largestOnScreen()
    if (isAheadOfBundle && findHold()?.getAttribute(HOLD)) withdrawWrongGuess()
    if (largest?.getAttribute('fetchpriority') !== 'low') loadLargest()
    styled = loadStyles()
  }
  window.__PREHEAD_LOAD__ = () => (begin(), loadLargest(), styled?.())

  // The plain app would not show such a visitor a fallback font.
  if (isReturning()) {
    releaseFonts()
    paintWithSheets()
    begin()
  }
  // After the next paint, which may be the first.
  requestAnimationFrame(() => setTimeout(begin, 0, true))
  setTimeout(releaseLoads, performance.now() * patience)
  addEventListener('scroll', releaseLoads, { once: true })
  // The bundle has run, and React's first render is ahead of this timer. Not every app reports one.
  addEventListener('DOMContentLoaded', () => setTimeout(releaseFonts))
}
