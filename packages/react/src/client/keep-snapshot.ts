import { CAPTURED_STYLE } from '../store/page-state.ts'

const LONGEST_WAIT_MS = 3000

export function removeCapturedStyles(): void {
  for (const element of document.querySelectorAll(`[${CAPTURED_STYLE}]`)) element.remove()
}

/**
 * Keeps the file's HTML on screen while the app mounts out of sight, so that no spinner or blank
 * shows in between. The app takes over once it has as much to read, or has been still for a time.
 */
export function keepSnapshot(container: HTMLElement, stillnessMs: number): void {
  const { width } = container.getBoundingClientRect()
  const snapshot = container.cloneNode(false) as HTMLElement
  snapshot.append(...container.childNodes)
  container.after(snapshot)
  const { style } = container
  const ownStyle = style.cssText
  style.cssText += `;position:fixed;top:0;width:${width}px;opacity:0;pointer-events:none`

  const enough = (snapshot.textContent?.length ?? 0) * 0.9
  const { pathname } = location
  const deadline = setTimeout(reveal, LONGEST_WAIT_MS)
  let stillness: ReturnType<typeof setTimeout> | undefined
  const observer = new MutationObserver(() => {
    clearTimeout(stillness)
    if ((container.textContent?.length ?? 0) >= enough || location.pathname !== pathname) reveal()
    else stillness = setTimeout(reveal, stillnessMs)
  })
  observer.observe(container, { childList: true, characterData: true, subtree: true })

  function reveal(): void {
    observer.disconnect()
    clearTimeout(deadline)
    clearTimeout(stillness)
    const { scrollX, scrollY } = window
    snapshot.remove()
    style.cssText = ownStyle
    if (!ownStyle) container.removeAttribute('style')
    removeCapturedStyles()
    scrollTo({ left: scrollX, top: scrollY, behavior: 'instant' })
  }
}
