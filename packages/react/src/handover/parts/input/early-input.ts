import type { Handover } from '../../contract.ts'
import { FIELD, type Twins } from '../../twins.ts'
import { BUTTON, needsApp } from '../../visitor.ts'
import { isEdited, recordField, recordPress, type Action } from './actions.ts'
import { readCaret } from './view.ts'

export interface EarlyInput {
  /** Notes the events that have been held since the last call. */
  takeEvents(): void
  /** Aims what is waiting at the twins of its elements. What has none is dropped. */
  move(twins: Twins): void
  /** Whether the visitor has pressed something that has a twin. */
  hasPressFor(twins: Twins): boolean
  /** Does what is waiting, once, on the elements that are live by now. */
  replay(): Promise<void>
}

/** What an event on an element that is not live yet should do once it is. */
function actionOf(event: Event, target: Element): Action | undefined {
  switch (event.type) {
    case 'input':
    case 'toggle':
      return target.matches(`${FIELD},details`) ? recordField(target) : undefined
    case 'click':
      return needsApp(event)
        ? recordPress(target.closest(`${BUTTON},a`) ?? target, event)
        : undefined
    case 'submit':
      return { element: target, run: (form) => (form as HTMLFormElement).requestSubmit() }
    case 'keydown':
      // In a form, Enter becomes a click or a submit.
      return (event as KeyboardEvent).key === 'Enter' && target.matches('input:not(form *)')
        ? {
            element: target,
            run: (field) => field.dispatchEvent(new KeyboardEvent('keydown', event)),
          }
        : undefined
    default:
      return undefined
  }
}

/** Keeps what a visitor does to elements that no app listens to yet, in order. */
export function recordEarlyInput(
  file: Element,
  { events, isWaiting, hasLeft }: Pick<Handover, 'events' | 'isWaiting' | 'hasLeft'>,
): EarlyInput {
  const heard = events
    .filter((event) => event.type === 'input' || needsApp(event))
    .map(({ target }) => target as Node)
  const unheard = (selector: string): Element[] =>
    [...file.querySelectorAll(selector)].filter((one) => !heard.some((node) => one.contains(node)))
  // What happened before any script came shows in the fields, and in the last button pressed.
  let actions: Action[] = [
    ...unheard(FIELD).filter(isEdited).map(recordField),
    ...unheard('button:focus:hover:not(:focus-visible,:active)').map((button) =>
      recordPress(button, { bubbles: true, cancelable: true }),
    ),
  ]

  // A render before the replay empties a controlled field, and takes the caret with it.
  let restoreCaret = readCaret(document.activeElement)

  function note(event: Event): void {
    const target = event.target as Element
    if (event.type !== 'change' && target === document.activeElement)
      restoreCaret = readCaret(target)
    const action = actionOf(event, target)
    if (!action) return
    event.stopImmediatePropagation()
    const last = actions.at(-1)
    if (action.isValue && last?.isValue && last.element === target) actions.pop()
    actions.push(action)
  }
  const takeEvents = (): void => events.splice(0).forEach(note)
  takeEvents()

  return {
    takeEvents,
    move({ same }) {
      actions = actions.flatMap((action) => {
        const element = same(action.element)
        return element ? { ...action, element } : []
      })
    },
    hasPressFor: ({ same }) => actions.some(({ element, isValue }) => !isValue && same(element)),
    async replay() {
      const due = actions.filter(({ element }) => !isWaiting(element))
      actions = actions.filter((action) => !due.includes(action))
      for (const { element, run } of due) {
        if (element.isConnected && !element.matches(':disabled') && !hasLeft()) run(element)
        // React renders in a microtask, and the next action must meet the result.
        await Promise.resolve()
      }
      const active = document.activeElement
      if (due.some(({ element }) => element === active)) restoreCaret(active)
    },
  }
}
