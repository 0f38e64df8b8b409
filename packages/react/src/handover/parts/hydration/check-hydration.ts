import { reactData } from '@prehead/core'
import { isCommitted } from '../../../client/react-internals.ts'
import type { Hydrating } from '../../contract.ts'
import { correctElement, type HostProps } from './correct-element.ts'
import { replayMissedEvents } from './missed-events.ts'

/** Twice a frame, so that a boundary is corrected before it has been painted more than once. */
const FIRST_CHECK_MS = 8
/** A boundary may never hydrate. At this rate the checks are a second apart after three minutes. */
const SLOWDOWN = 1.005

/** React 19 leaves a node directly in the root alone when it has no use for it. */
function removeLeftovers(nodes: ChildNode[]): void {
  let boundaries = 0
  for (const node of nodes) {
    if (node instanceof Comment) boundaries += +(node.data === '$') - +(node.data === '/$')
    else if (!boundaries && !reactData(node, 'Fiber')) node.remove()
  }
}

/** Calls `listener` just before React throws away a Suspense boundary's part of the file. */
function beforeDiscard(container: Element, listener: () => void): void {
  const walker = document.createTreeWalker(container, NodeFilter.SHOW_COMMENT)
  for (let marker; (marker = walker.nextNode());) {
    const parent = marker.parentNode as Node
    if (marker.nodeValue !== '$') continue
    parent.removeChild = (child) => {
      if (child.nodeValue === '$' && child instanceof Comment) listener()
      return Node.prototype.removeChild.call(parent, child) as typeof child
    }
  }
}

/**
 * React compares text and structure while it hydrates, but keeps the file's attributes. So React
 * is asked to make each hydrated element anew from the props that it got for this visitor, and
 * where the outcome differs from the file, the element is corrected. No component renders again.
 * Call this before hydrating, and what it gives after the first commit.
 */
export function checkHydration(
  container: Element,
  { createElement, renderAside, onDiscard }: Hydrating,
  onHydrated: (elements: Element[]) => void,
): () => void {
  beforeDiscard(container, onDiscard)
  const inert = document.implementation.createHTMLDocument()
  const copies = inert.importNode(container, true).querySelectorAll('*')
  const pending = new Map(
    [...container.querySelectorAll('*')].map((element, index) => [element, copies[index]]),
  )
  const topLevel = [...container.childNodes]

  function check(delay: number): void {
    const before = [...pending.keys()]
    for (const element of before) if (!container.contains(element)) pending.delete(element)
    const hydrated = [...pending.keys()].filter(isCommitted)
    if (hydrated.length) {
      // Effects that are due run before any render, and may change the props.
      renderAside(null)
      const remade = hydrated.map((element) => {
        const file = pending.get(element) as Element
        const props = reactData<HostProps>(element, 'Props') ?? {}
        pending.delete(element)
        if (props.dangerouslySetInnerHTML)
          for (const inner of element.querySelectorAll('*')) pending.delete(inner)
        const ref = (made: Element | null): void => {
          if (!made) return
          correctElement(element, file, made, props)
          replayMissedEvents(element, props)
        }
        const text = element.localName === 'textarea' ? (props.children as string) : undefined
        const own = createElement(element.localName, { ...props, ref }, text)
        return element instanceof HTMLElement ? own : createElement('svg', null, own)
      })
      // Options come before their select this way.
      renderAside(remade.reverse())
    }
    if (pending.size < before.length) onHydrated(before.filter((element) => !pending.has(element)))
    // Suspense boundaries hydrate later, and nothing tells of it.
    if (pending.size) setTimeout(check, delay, delay * SLOWDOWN)
  }

  return () => {
    removeLeftovers(topLevel.filter(({ parentNode }) => parentNode === container))
    queueMicrotask(() => check(FIRST_CHECK_MS))
  }
}
