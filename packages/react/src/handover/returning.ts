import { LATE_SHEET } from '../store/page-state.ts'

/** The headers of a 304. More than this is the script itself. */
const REVALIDATED_BYTES = 1000
/** A style sheet that takes longer was not in the cache after all. */
const CACHED_SHEET_MS = 300

/** Whether this script came from the cache, where the site's fonts then are too. */
export const isReturning = (): boolean =>
  (performance.getEntriesByName(import.meta.url) as PerformanceResourceTiming[]).some(
    // Another origin may keep its times and sizes to itself.
    ({ requestStart, transferSize }) => requestStart && transferSize < REVALIDATED_BYTES,
  )

/** The app takes away the file's copy of a link that it declares. */
const isAwaited = ({ isConnected, sheet, media }: HTMLLinkElement): boolean =>
  isConnected && (!sheet || !!media)

/** Keeps the page out of sight until its late sheets apply, unless it has been painted already. */
export function paintWithSheets(): void {
  const links = [...document.querySelectorAll<HTMLLinkElement>(`[${LATE_SHEET}]`)]
  // This fires before the first frame.
  addEventListener('pagereveal', () => {
    const hiding = document.body.animate({ opacity: [0, 0] }, CACHED_SHEET_MS)
    const check = (): unknown =>
      hiding.playState !== 'finished' && links.some(isAwaited)
        ? requestAnimationFrame(check)
        : hiding.cancel()
    check()
  })
}
