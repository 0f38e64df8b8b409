import { FRAME } from './frames.ts'
import type { Twins } from './twins.ts'
import { HAS_EXTRAS } from './variant.ts'

type Place = [element: Element, characters: number]

/** A point in the text, counted in characters: two renders may split it into nodes differently. */
function placeOf(node: Node, offset: number): Place {
  const element = node instanceof Element ? node : (node.parentElement as Element)
  const range = new Range()
  range.setStart(element, 0)
  range.setEnd(node, offset)
  return [element, `${range}`.length]
}

function pointAt(element: Element, characters: number): [Node, number] {
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT)
  for (let text; (text = walker.nextNode() as Text | null); characters -= text.length) {
    if (characters <= text.length) return [text, characters]
  }
  return [element, 0]
}

/** Notes the caret of a text field, and gives the function that puts it in a field. */
export function readCaret(element: Element | null): (field: Element | null) => void {
  const { selectionStart: start, selectionEnd: end } = (element ?? {}) as HTMLInputElement
  return (field) => {
    const input = field as HTMLInputElement
    if (start != null && input.selectionStart != null) input.setSelectionRange(start, end)
  }
}

const sourcesOf = (media: Element): string =>
  [media, ...media.querySelectorAll('source')].map((one) => one.getAttribute('src')).join()

/** Notes how far a video or a sound is, and gives the function that has another go on from there. */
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

/**
 * Notes the focus, the selection, what has played and what is scrolled under `root`, and gives the
 * function that restores them on the twins of those elements.
 */
export function readView(root: Element): (twins: Twins) => void {
  const active = document.activeElement as HTMLInputElement
  // A frame keeps the focus when it is moved, and `focus()` would take it from the field in there.
  const hadFocus = root.contains(active) && !active.matches(FRAME)
  const restoreCaret = readCaret(active)
  const scrolled = [root, ...root.querySelectorAll('*')]
    // Asking one that the browser has skipped would have it laid out.
    .filter(
      (element) =>
        !HAS_EXTRAS || element.checkVisibility?.({ contentVisibilityAuto: true }) !== false,
    )
    .map((element) => ({ element, left: element.scrollLeft, top: element.scrollTop }))
    .filter(({ left, top }) => left || top)
  const playbacks = HAS_EXTRAS
    ? [...root.querySelectorAll<HTMLMediaElement>('video,audio')]
        .filter(({ currentTime, paused }) => currentTime || !paused)
        .map(readPlayback)
    : []
  const selection = getSelection() as Selection
  const ends =
    !selection.isCollapsed && root.contains(selection.anchorNode)
      ? [
          placeOf(selection.anchorNode as Node, selection.anchorOffset),
          placeOf(selection.focusNode as Node, selection.focusOffset),
        ]
      : []

  return (twins) => {
    const { counterparts, same } = twins
    for (const playOn of playbacks) playOn(twins)
    for (const { element, ...position } of scrolled)
      counterparts.get(element)?.scrollTo({ ...position, behavior: 'instant' })

    const focused = hadFocus && (same(active) as HTMLInputElement | undefined)
    if (focused) {
      focused.focus({ preventScroll: true })
      restoreCaret(focused)
    }

    const [anchor, focus] = ends.map(([element, characters]) => {
      const twin = counterparts.get(element)
      return twin && pointAt(twin, characters)
    })
    if (anchor && focus) selection.setBaseAndExtent(...anchor, ...focus)
  }
}
