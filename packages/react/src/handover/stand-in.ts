import { reactData } from '@prehead/core'
import { spy } from './spy.ts'

const STAND_IN = 'data-prehead-file'
/** One of these comes before any press, and before Tab moves the focus. */
const REACHING = ['pointerover', 'keydown']

/** Holds the file's content on screen while the app renders out of sight. */
export interface StandIn {
  /** Gives the root the file's width, so that the app measures it truly. */
  fit(): void
  /** Shows the app instead. */
  remove(): void
}

/** Only one element may have the root's id, so the rules for that id are given the stand-in too. */
function shareRules(rules: Iterable<CSSRule | CSSStyleSheet>, id: string): void {
  for (const rule of rules as Iterable<CSSStyleRule>) {
    if (rule.selectorText?.includes(id)) {
      rule.selectorText = rule.selectorText.replace(/#[\w-]+/g, (found) =>
        found === id ? `:is(${id},[${STAND_IN}])` : found,
      )
    }
    try {
      shareRules(rule.cssRules ?? [], id)
    } catch {
      // A style sheet from another origin cannot be read.
    }
  }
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

export function finishAnimations(root: Element): void {
  for (const animation of root.getAnimations({ subtree: true })) {
    try {
      animation.finish()
    } catch {
      // An endless one has no finish.
    }
  }
}

/** Puts `file`, a clone of `container`, beside it. Unless it `isCopy` of the content too, it gets that content. */
export function createStandIn(container: HTMLElement, file: HTMLElement, isCopy: boolean): StandIn {
  const { style, id } = container
  const ownStyle = style.cssText
  file.removeAttribute('id')
  file.setAttribute(STAND_IN, '')
  // Radio buttons of the same name would uncheck each other.
  for (const radio of (isCopy ? file : container).querySelectorAll('input'))
    if (radio.type === 'radio') radio.name += ' '
  container.after(file)
  // Moved into an element that has no layout yet, an animation starts over and an <embed> loads again.
  file.getBoundingClientRect()
  // Where there is moveBefore, frames do not reload and videos play on.
  const { moveBefore } = file as { moveBefore?: Node['insertBefore'] }
  for (const node of isCopy ? [] : [...container.childNodes])
    (moveBefore ?? file.insertBefore).call(file, node, null)

  // The root goes out of sight, out of the flow and away from screen readers.
  style.cssText +=
    ';position:absolute;z-index:-1;overflow-anchor:none;box-sizing:border-box;opacity:0'
  container.ariaHidden = 'true'
  shareRules(document.styleSheets, `#${id}`)
  // They would play again.
  if (isCopy || !moveBefore) finishAnimations(file)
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
      style.width = `${width}px`
      // A short file does not cover the app.
      if (height < innerHeight) lock()
    },
    remove() {
      const { scrollX: left, scrollY: top } = window
      file.remove()
      stopNotingFocus()
      listening.abort()
      Object.assign(container, { ariaHidden: null, inert: false })
      style.cssText = ownStyle
      // Chromium gave an empty editor no height while it was inert, and does not look again.
      for (const editor of container.querySelectorAll('[contenteditable]:empty'))
        editor.after(editor)
      // Reading the attribute first keeps Chromium from writing an empty one later.
      if (!container.getAttribute('style')) container.removeAttribute('style')
      focusLater?.()
      if (top && scrollY !== top) scrollTo({ left, top, behavior: 'instant' })
    },
  }
}
