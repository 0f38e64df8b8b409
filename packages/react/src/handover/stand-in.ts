import { blank, FRAME, framesIn } from './frames.ts'
import { spy } from './spy.ts'
import { HAS_EXTRAS } from './variant.ts'

const STAND_IN = 'data-prehead-file'
/** One of these comes before any press, and before Tab moves the focus. */
const REACHING = ['pointerover', 'keydown']

/** Holds the file's content on screen while the app renders out of sight. */
export interface StandIn {
  element: HTMLElement
  /** Lets the app be laid out as if the file were gone. */
  hide(): void
  /** Shows the file, and takes the app out of sight. */
  show(): void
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
      // The app may have adopted it.
      if (HAS_EXTRAS && (target as Element).matches(FRAME)) continue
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

/** An element that is moved or copied plays its entrance again. */
function finishAnimations(root: Element): void {
  for (const animation of root.getAnimations({ subtree: true })) {
    try {
      animation.finish()
    } catch {
      // An endless one has no finish.
    }
  }
}

/**
 * Takes `container` out of sight, out of the flow and away from screen readers. It keeps the file's
 * place and width, so that the app measures it truly. Gives the function that brings it back.
 */
function conceal(container: HTMLElement, { width, height }: DOMRect): () => void {
  const { style } = container
  const ownStyle = style.cssText
  style.cssText += `;position:absolute;z-index:-1;overflow-anchor:none;box-sizing:border-box;width:${width}px;opacity:0`
  container.ariaHidden = 'true'
  // Ending this restyles the whole app, so it waits for a visitor who could reach into it.
  const lock = (): unknown => (container.inert = true)
  for (const type of REACHING) addEventListener(type, lock, true)
  // A short file does not cover it.
  if (height < innerHeight) lock()

  // The visitor may be typing in the file, so `autoFocus` has to wait.
  let focusLater: (() => void) | undefined
  const stopNotingFocus = spy(HTMLElement.prototype, 'focus', (focus, _parameters, target) => {
    if (container.contains(target)) focusLater = () => target.focus({ preventScroll: true })
    else focus()
  })

  return () => {
    stopNotingFocus()
    for (const type of REACHING) removeEventListener(type, lock, true)
    Object.assign(container, { ariaHidden: null, inert: false })
    style.cssText = ownStyle
    // Chromium gave an empty editor no height while it was inert, and does not look again.
    for (const editor of container.querySelectorAll('[contenteditable]:empty')) editor.after(editor)
    // Reading the attribute first keeps Chromium from writing an empty one later.
    if (!container.getAttribute('style')) container.removeAttribute('style')
    focusLater?.()
  }
}

/** Gives the function that scrolls the window back to where it is now. */
function readScroll(): () => void {
  const { scrollX: left, scrollY: top } = window
  return () => void (scrollY !== top && scrollTo({ left, top, behavior: 'instant' }))
}

/**
 * Puts the content of `container` beside it. Without `isWhole`, React still uses part of the content,
 * and the stand-in gets a copy. One of its methods must be called before the next paint.
 */
export function createStandIn(container: HTMLElement, isWhole: boolean): StandIn {
  const box = container.getBoundingClientRect()
  const scrollBack = readScroll()
  const element = container.cloneNode(!isWhole) as HTMLElement
  const { display } = element.style
  element.removeAttribute('id')
  element.setAttribute(STAND_IN, '')
  // Radio buttons of the same name would uncheck each other.
  for (const radio of (isWhole ? container : element).querySelectorAll('input'))
    if (radio.type === 'radio') radio.name += ' '
  if (HAS_EXTRAS) framesIn(element).forEach(blank)
  container.after(element)
  if (isWhole) {
    // An <embed> loads again if it is moved into an element that has not been laid out.
    if (HAS_EXTRAS && framesIn(container).length) element.getBoundingClientRect()
    // Where there is moveBefore, frames do not reload and videos play on.
    const { moveBefore = element.insertBefore } = element as { moveBefore?: Node['insertBefore'] }
    for (const node of Array.from(container.childNodes)) moveBefore.call(element, node, null)
  }

  let reveal: (() => void) | undefined
  return {
    element,
    hide: () => void (element.style.display = 'none'),
    show() {
      element.style.display = display
      if (container.id) shareRules(document.styleSheets, `#${container.id}`)
      reveal = conceal(container, box)
      finishAnimations(element)
      freezeAttributes(element)
      scrollBack()
    },
    remove() {
      const restoreScroll = reveal ? readScroll() : scrollBack
      element.remove()
      reveal?.()
      restoreScroll()
    },
  }
}
