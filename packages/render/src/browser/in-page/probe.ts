import type { CaptureChannel } from '@prehead/react'

// The functions in this folder are sent to the page as text: each must stand alone.

/** The parts of React's private tree that are read. Names are minified there, so components are known by their props. */
export interface Fiber<Props = Record<string, unknown>> {
  tag: number
  flags: number
  type: unknown
  child: Fiber<Props> | null
  sibling: Fiber<Props> | null
  memoizedProps: Props | null
  dependencies: { firstContext: ContextRead | null } | null
  stateNode: { current?: Fiber<Props>; state?: { error?: unknown } } | null
}

interface ContextRead {
  memoizedValue: unknown
  next: ContextRead | null
}

/** What the build can ask of a page that it is capturing. */
export interface Probe extends CaptureChannel {
  /** The element that React renders into. */
  container(): Element
  /** Every element that React renders into, the fullest first. */
  roots(): Element[]
  /** Whether the app has put nothing in it. */
  isEmpty(): boolean
  /** The top of React's tree. It has no child before the first render, or after a crash. */
  tree<Props = Record<string, unknown>>(): Fiber<Props> | undefined
  /** All of that tree, in document order. */
  fibers<Props>(): Fiber<Props>[]
  /** The values of the contexts that a component reads. */
  contextsOf(fiber: Fiber<unknown>): unknown[]
}

export type CaptureWindow = Window & { __PREHEAD_CAPTURE__: Probe; prerenderReady?: unknown }

/** Runs before any of the page's own scripts. */
export function installProbe(keepsFallbacks: boolean): void {
  const page = window as unknown as CaptureWindow
  const rootKey = (element: Element): string | undefined =>
    Object.keys(element).find((key) => key.startsWith('__reactContainer$'))

  const roots = (): Element[] =>
    [...document.querySelectorAll('body, body > *, body > * > *, body [id]')]
      .filter(rootKey)
      .sort((a, b) => b.innerHTML.length - a.innerHTML.length)
  // Widgets such as toasts mount small roots of their own.
  const container = (): Element =>
    roots()[0] ?? document.querySelector('#root, #app') ?? document.body

  function tree<Props>(): Fiber<Props> | undefined {
    const root = container()
    return (Reflect.get(root, rootKey(root) ?? '') as Fiber<Props> | undefined)?.stateNode?.current
  }

  page.__PREHEAD_CAPTURE__ = {
    keepsFallbacks,
    tables: new Set(),
    reported: {},
    tree,
    container,
    roots,
    isEmpty: () =>
      ![...container().childNodes].some((node) =>
        node instanceof Element
          ? !node.matches('script, noscript')
          : node.nodeType === Node.TEXT_NODE && node.nodeValue?.trim(),
      ),
    fibers<Props>() {
      const all: Fiber<Props>[] = []
      const stack = [tree<Props>()]
      for (let fiber; (fiber = stack.pop());) {
        all.push(fiber)
        for (const next of [fiber.sibling, fiber.child]) if (next) stack.push(next)
      }
      return all
    },
    contextsOf({ dependencies }) {
      const values: unknown[] = []
      for (let read = dependencies?.firstContext; read; read = read.next)
        values.push(read.memoizedValue)
      return values
    },
  }
}
