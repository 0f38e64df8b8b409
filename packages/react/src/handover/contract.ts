// What the handover script, its parts and the app's bundle know of one another.
import type * as React from 'react'
import type { TakeAnswer } from './early-reads.ts'
import type { lendHead } from './parts/head/lend-head.ts'
import type { Twins } from './twins.ts'

/** Runs before a step. What it gives runs after it, and is led from the elements before to those after. */
export type Around<Given extends unknown[]> = (
  ...given: Given
) => ((twins: Twins) => unknown) | void

/** What the app's bundle brings to a hydration. */
export interface Hydrating {
  createElement: typeof React.createElement
  /** Renders at once, in a document that loads and plays nothing. */
  renderAside(content: React.ReactNode): void
  /** React is about to throw away some or all of the file's HTML. */
  onDiscard(): void
}

/** What the app's bundle calls. */
export interface ForApp {
  /** The app's code is about to run, on the page that the file was rendered for. */
  begin(): void
  /** React is about to render into an empty root. With `isCopy`, it keeps some of the file's HTML. */
  cover(isCopy?: boolean): void
  /** React has put its first render in the DOM, and has run no effect yet. */
  committed(flushEffects: () => void, onSettled: () => void): void
}

/** What the parts build on. */
export interface ForParts {
  container: HTMLElement
  /** Holds the file's content beside the container, from its move until the swap. */
  file?: HTMLElement | undefined
  /** The file's elements that React may yet hydrate. */
  unclaimed: Set<unknown>
  /** Set from the app's first commit on. */
  flushEffects?: () => void
  /** The events that were kept from the page, until a part takes them. */
  events: Event[]
  hasLeft(): boolean
  /** Whether no app listens to this element yet. */
  isWaiting(element: Element): boolean
  /** Sets the file aside, unless the app has begun. */
  moveEarly(): void
  /** The element that is to hold the file, which is not in the document yet. */
  onMove: Around<[file: HTMLElement]>[]
  onSwap: Around<[file: HTMLElement]>[]
  /** Given the elements that React has hydrated or dropped. */
  onHydrated: ((elements: Element[]) => void)[]
}

/** What only some pages have. */
export interface FromParts {
  /** Call before hydrating, and what it gives after the first commit. */
  hydrate?(app: Hydrating): () => void
  isHydrating?: boolean
  /** Whether a mismatch with the file may be the cause of an error that React reports now. */
  mayMismatch?(): boolean
  lendHead?: typeof lendHead
  answerXhr?(take: TakeAnswer): (() => void)[]
  /** Takes the held `events`. */
  takeEvents?(): void
  /** Whether the visitor has pressed something that the app has too. */
  hasPress?(twins: Twins): boolean
  /** Set while the part that carries over what the visitor did is on its way. */
  awaitsInput?: boolean
}

export type Handover = ForApp & ForParts & FromParts

export type Part = (handover: Handover) => void

declare global {
  interface Window {
    __PREHEAD_HANDOVER__?: Handover
    /** The parts that have loaded and not yet joined the handover. */
    __PREHEAD_PARTS__?: Part[]
  }
}

/** A part is a script of its own. A page that needs it loads it ahead of the handover script. */
export const addPart = (part: Part): unknown => (window.__PREHEAD_PARTS__ ??= []).push(part)
