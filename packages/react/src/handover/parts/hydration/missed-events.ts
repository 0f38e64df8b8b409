type Media = HTMLImageElement & Partial<Pick<HTMLMediaElement, 'readyState' | 'paused'>>

const hasArrived = ({ complete, currentSrc }: Media): boolean => complete && !!currentSrc
const isBroken = ({ naturalWidth }: Media): boolean => naturalWidth === 0
const isReady =
  (least: number) =>
  ({ readyState = 0 }: Media): boolean =>
    readyState >= least
const isPlaying = ({ paused }: Media): boolean => paused === false

/** For each of React's handlers, whether its event has happened already. */
const HAS_HAPPENED: Record<string, (element: Media) => boolean> = {
  onLoad: (element) => hasArrived(element) && !isBroken(element),
  onError: (element) => hasArrived(element) && isBroken(element),
  onLoadedMetadata: isReady(1),
  onLoadedData: isReady(2),
  onCanPlay: isReady(3),
  onCanPlayThrough: isReady(4),
  onPlay: isPlaying,
  onPlaying: isPlaying,
  onAnimationEnd: (element) =>
    getComputedStyle(element).animationName !== 'none' &&
    element.getAnimations().every(({ playState }) => playState === 'finished'),
}

/**
 * An element of the file may have loaded, or ended its animation, before React listened. An image
 * that waits for `onLoad` to be shown would then never be.
 */
export function replayMissedEvents(element: Element, props: object): void {
  for (const name in props) {
    if (!Object.hasOwn(HAS_HAPPENED, name) || !HAS_HAPPENED[name]?.(element as Media)) continue
    const event = new Event(name.slice(2).toLowerCase(), { bubbles: name === 'onAnimationEnd' })
    queueMicrotask(() => element.dispatchEvent(event))
  }
}
