import type { Handover } from './contract.ts'
import { FIELD } from './twins.ts'

export const BUTTON = 'button,[type=submit],[type=button],[type=reset],[type=image]'
/** These work without the app. A link to `#` is a button in all but name. */
const NATIVE = `a[href]:not([href="#"]),label,summary,video,audio,${FIELD}`
const EVENTS = 'pointerdown mousedown click input change toggle submit keydown keyup scroll'

/** Whether an event needs the app. The browser would answer a submit by loading the page anew, with the fields in its URL. */
export const needsApp = ({ type, target }: Event): boolean =>
  type === 'submit' ||
  (type === 'click' && (target as Element).closest(NATIVE)?.matches(BUTTON) !== false)

/** Keeps the events of elements that no app listens to yet. */
export function holdEvents(
  handover: Pick<Handover, 'isWaiting' | 'events'>,
  onHeld: () => void,
): void {
  function hold(event: Event): void {
    const { target } = event
    if (!(target instanceof Element && handover.isWaiting(target))) return
    if (needsApp(event)) event.preventDefault()
    // Anything else that listens hears it in the replay. Links are left to the browser.
    if (needsApp(event) || !(event instanceof KeyboardEvent || target.closest('a[href]')))
      event.stopImmediatePropagation()
    handover.events.push(event)
    onHeld()
  }
  for (const type of EVENTS.split(' ')) addEventListener(type, hold, true)
}

/**
 * Joins the page's parts to the handover, and loads the one for input once the visitor does something.
 * The result runs some work at once, or else when that part has come.
 */
export function holdVisitor(handover: Handover): (work: () => void) => void {
  let loading: Promise<unknown> | undefined
  function joinParts(): void {
    for (const part of window.__PREHEAD_PARTS__?.splice(0) ?? []) part(handover)
    handover.awaitsInput = false
  }
  function listen(): void {
    if (handover.takeEvents) return handover.takeEvents()
    if (loading) return
    handover.awaitsInput = true
    const url = import.meta.url.replace(/\.js$/, '-input.js')
    loading = import(url).then(joinParts, joinParts)
  }
  // The visitor may have acted before this script came, or by keys that reach no element of the file.
  const listenIfActive = (): unknown =>
    navigator.userActivation?.hasBeenActive === false || listen()

  joinParts()
  holdEvents(handover, listen)
  listenIfActive()
  const { begin } = handover
  handover.begin = () => (listenIfActive(), begin())
  return (work) => void (loading ? loading.then(() => work()) : work())
}
