import { HOLDING, SMALL_PX } from '@prehead/core'

/** The browser ends a download in a task of its own, which has run by then. */
const ENDING_MS = 50

/** How much of the screen a picture takes. A small one, such as a logo, counts for nothing. */
function areaOf(picture: Element): number {
  const { x, y, right, width, height } = picture.getBoundingClientRect()
  const across = Math.min(right, innerWidth) - Math.max(x, 0)
  // One that has not loaded may have no height yet.
  const down = Math.min(y + (height > 1 ? height : width), innerHeight) - Math.max(y, 0)
  return Math.min(across, down) < SMALL_PX ? 0 : across * down
}

export const holdsPicture = (animation: Animation): boolean =>
  (animation as CSSAnimation).animationName === HOLDING

export function largestOnScreen(): HTMLImageElement | undefined {
  // Browsers look for pictures to load once a frame, and so miss this moment in their places.
  const holding = document.getAnimations().filter(holdsPicture)
  for (const animation of holding) animation.finish()
  let largest
  let most = 0
  for (const picture of document.querySelectorAll<HTMLImageElement>('img,iframe,video')) {
    const area = areaOf(picture)
    if (area > most) [largest, most] = [picture, area]
  }
  for (const animation of holding) animation.currentTime = 0
  return largest
}

/** The build chose the main image with no layout. Where this screen shows little of it, it waits with the others. */
export function withdrawWrongGuess(): void {
  const image = document.querySelector<HTMLImageElement>('img[fetchpriority=high]:not([srcset])')
  if (!image || image.complete || areaOf(image)) return
  // One that only its file gives a size may yet be large.
  if (image.offsetParent && !image.width && image.getBoundingClientRect().y < innerHeight) return
  // The browser ends a download that no element or box uses. Waiting for another, the image shows no `alt`.
  image.after(Object.assign(image, { loading: 'lazy', srcset: 'about:blank' }))
  setTimeout(() => image.srcset === 'about:blank' && image.removeAttribute('srcset'), ENDING_MS)
}
