import { framesIn, urlOf, type Frame } from './frames.ts'

export interface FrameEvents {
  /** Holds a frame's events from now on, for a new listener. */
  hold(frame: Frame): void
  /** Tells the app what it missed of a frame, once. Other elements are ignored. */
  replay(element: Element): void
}

/**
 * A frame of the file loads, and may post that it is ready or how tall it is, before the app
 * listens. Those events are held back for as long as the frame `isWaiting`.
 */
export function holdFrameEvents(
  container: Element,
  isWaiting: (element: Element) => boolean,
): FrameEvents {
  const held = new Map<Element, Event[]>()
  const hold = (frame: Frame): void => void held.set(frame, held.get(frame) ?? [])
  framesIn(container).forEach(hold)

  function note(event: Event): void {
    const { target, source } = event as MessageEvent
    for (const [frame, events] of held) {
      if (
        (source ? source === (frame as Frame).contentWindow : target === frame) &&
        isWaiting(frame)
      ) {
        event.stopImmediatePropagation()
        events.push(event)
      }
    }
  }
  addEventListener('message', note, true)
  document.addEventListener('load', note, true)

  return {
    hold,
    replay(element) {
      const events = held.get(element)
      if (!events) return
      held.delete(element)
      for (const event of events)
        if (event instanceof MessageEvent)
          dispatchEvent(new MessageEvent('message', event as never))
      // It may have loaded before even this script came.
      const hasLoaded =
        events.some(({ type }) => type === 'load') ||
        performance.getEntriesByName(urlOf(element as Frame)).length
      if (hasLoaded) element.dispatchEvent(new Event('load'))
    },
  }
}
