import { reactData } from '@prehead/core'
import { holdsPicture } from './main-picture.ts'
import { shareRules, STAND_IN } from './share-rules.ts'
import { spy } from './spy.ts'

const OUT_OF_SIGHT = {
  position: 'absolute',
  'z-index': '-1',
  'overflow-anchor': 'none',
  'box-sizing': 'border-box',
  opacity: '0',
}
/** One of these comes before any press, and before Tab moves the focus. */
const REACHING = ['pointerover', 'keydown']

/** Holds the file's content on screen while the app renders out of sight. */
export interface StandIn {
  /** Gives the root the file's width, so that the app measures it truly. */
  fit(): void
  /** Shows the app instead. */
  remove(): void
}

/** The app finds the stand-in's elements too when it selects by class, and may hide them to animate. */
function freezeAttributes(element: Element): void {
  const observer = new MutationObserver((records) => {
    for (const { target, attributeName: name, oldValue } of records.reverse()) {
      // React has adopted it, as it does a frame.
      if (reactData(target, 'Fiber')) continue
      if (oldValue === null) (target as Element).removeAttribute(name as string)
      else (target as Element).setAttribute(name as string, oldValue)
    }
    observer.takeRecords()
  })
  observer.observe(element, {
    subtree: true,
    attributeOldValue: true,
    attributeFilter: ['class', 'style'],
  })
}

export function finishAnimations(root: Element, subtree?: boolean): void {
  for (const animation of root.getAnimations({ subtree })) {
    try {
      if (!holdsPicture(animation)) animation.finish()
    } catch {
      // An endless one has no finish.
    }
  }
}

/** Puts `file`, a clone of `container`, beside it. Unless it `isCopy` of the content too, it gets that content. */
export function createStandIn(container: HTMLElement, file: HTMLElement, isCopy: boolean): StandIn {
  const { style, id } = container
  file.removeAttribute('id')
  file.setAttribute(STAND_IN, '')
  // Radio buttons of the same name would uncheck each other.
  for (const radio of (isCopy ? file : container).querySelectorAll('input'))
    if (radio.type === 'radio') radio.name += ' '
  shareRules(document.styleSheets, `#${id}`)
  container.after(file)
  // Moved into an element that has no layout yet, an animation starts over and an <embed> loads again.
  file.getBoundingClientRect()
  const selection = getSelection() as Selection
  const { anchorNode, anchorOffset, focusNode, focusOffset, isCollapsed } = selection
  // Where there is moveBefore, frames do not reload and videos play on.
  const { moveBefore } = file as { moveBefore?: Node['insertBefore'] }
  for (const node of isCopy ? [] : [...container.childNodes])
    (moveBefore ?? file.insertBefore).call(file, node, null)
  // The part for input may still be on its way.
  if (!isCollapsed && file.contains(anchorNode) && file.contains(focusNode))
    selection.setBaseAndExtent(anchorNode as Node, anchorOffset, focusNode as Node, focusOffset)

  // The app may style its root too, so each property is put back by itself.
  const overridden = new Map<string, [own: string, ours: string]>()
  function conceal(more?: Record<string, string>): void {
    for (const [name, value] of Object.entries({ ...OUT_OF_SIGHT, ...more })) {
      const own = ownValueOf(name)
      style.setProperty(name, value)
      overridden.set(name, [own, style.getPropertyValue(name)])
    }
    // The root may have a transition.
    finishAnimations(container)
  }
  function ownValueOf(name: string): string {
    const [own = '', ours] = overridden.get(name) ?? []
    const value = style.getPropertyValue(name)
    return value === ours ? own : value
  }
  conceal()
  container.ariaHidden = 'true'
  // The root's entrance would play again, and so would that of all that was not moved as it is.
  finishAnimations(file, isCopy || !moveBefore)
  freezeAttributes(file)

  const listening = new AbortController()
  const options = { capture: true, signal: listening.signal }
  const onLoad = ({ target }: Event): void => {
    const { sheet } = target as HTMLLinkElement
    if (sheet) shareRules([sheet], `#${id}`)
  }
  document.addEventListener('load', onLoad, options)
  // Ending this restyles the whole app, so it waits for a visitor who could reach into it.
  const lock = (): unknown => (container.inert = true)
  for (const type of REACHING) addEventListener(type, lock, options)

  // The visitor may be typing in the file, so `autoFocus` has to wait.
  let focusLater: (() => void) | undefined
  const stopNotingFocus = spy(HTMLElement.prototype, 'focus', (focus, _parameters, target) => {
    if (container.contains(target)) focusLater = () => target.focus({ preventScroll: true })
    else focus()
  })

  return {
    fit() {
      const { width, height } = file.getBoundingClientRect()
      conceal({ width: `${width}px` })
      // A short file does not cover the app.
      if (height < innerHeight) lock()
    },
    remove() {
      const { scrollX: left, scrollY: top } = window
      file.remove()
      stopNotingFocus()
      listening.abort()
      Object.assign(container, { ariaHidden: null, inert: false })
      for (const name of overridden.keys()) style.setProperty(name, ownValueOf(name))
      // Chromium gave an empty editor no height while it was inert, and does not look again.
      for (const editor of container.querySelectorAll('[contenteditable]:empty'))
        editor.after(editor)
      // Reading the attribute first keeps Chromium from writing an empty one later.
      if (!container.getAttribute('style')) container.removeAttribute('style')
      finishAnimations(container)
      focusLater?.()
      if (top && scrollY !== top) scrollTo({ left, top, behavior: 'instant' })
    },
  }
}
