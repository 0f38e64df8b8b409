import { FRAME } from '../frames/frames.ts'
import type { Twins } from '../../twins.ts'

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

/**
 * Notes the focus, the selection and what is scrolled under `root`, and gives the
 * function that restores them on the twins of those elements.
 */
export function readView(root: Element): (twins: Twins) => void {
  const active = document.activeElement as HTMLInputElement
  // A frame keeps the focus when it is moved, and `focus()` would take it from the field in there.
  const hadFocus = root.contains(active) && !active.matches(FRAME)
  const restoreCaret = readCaret(active)
  const scrolled = [root, ...root.querySelectorAll('*')]
    // Asking one that the browser has skipped would have it laid out.
    .filter((element) => element.checkVisibility?.({ contentVisibilityAuto: true }) !== false)
    .map((element) => ({ element, left: element.scrollLeft, top: element.scrollTop }))
    .filter(({ left, top }) => left || top)
  const selection = getSelection() as Selection
  const ends =
    !selection.isCollapsed && root.contains(selection.anchorNode)
      ? [
          placeOf(selection.anchorNode as Node, selection.anchorOffset),
          placeOf(selection.focusNode as Node, selection.focusOffset),
        ]
      : []

  return ({ counterparts, same }) => {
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
