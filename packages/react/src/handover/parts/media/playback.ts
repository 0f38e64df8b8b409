import type { Twins } from '../../twins.ts'

const sourcesOf = (media: Element): string =>
  [media, ...media.querySelectorAll('source')].map((one) => one.getAttribute('src')).join()

function readPlayback(media: HTMLMediaElement): (twins: Twins) => void {
  const { currentTime, volume, muted, playbackRate, paused } = media
  return ({ counterparts }) => {
    const twin = counterparts.get(media) as HTMLMediaElement | undefined
    if (!twin || twin === media || sourcesOf(twin) !== sourcesOf(media)) return
    Object.assign(twin, { currentTime, volume, muted, playbackRate })
    media.pause()
    if (paused) twin.pause()
    else twin.play().catch(() => {})
  }
}

/** Notes how far each video or sound under `root` is, and gives the function that has their twins go on from there. */
export function readPlaybacks(root: Element): (twins: Twins) => void {
  const playbacks = [...root.querySelectorAll<HTMLMediaElement>('video,audio')]
    .filter(({ currentTime, paused }) => currentTime || !paused)
    .map(readPlayback)
  return (twins) => playbacks.forEach((playOn) => playOn(twins))
}
