import type { Site } from '@prehead/core'
import type { Declaration } from './declaration.ts'
import { adoptHead } from './document-head.ts'
import { toLayers, weakestFirst } from './layers.ts'
import { readPageState, type PageState } from './page-state.ts'
import { warnOfDroppedBlocks } from './warnings.ts'

export interface BrowserStore {
  site: Site
  state: PageState
  mounted: number
  /** While this says so, the head stays as the file has it. */
  isHeld?(active: Set<Declaration>): boolean
  /** Adds a declaration, and gives the function that takes it away. */
  declare(declaration: Declaration): () => void
  /** Writes what has changed since the last call. */
  flush(): void
}

function createBrowserStore(): BrowserStore {
  const active = new Set<Declaration>()
  const listeners = new Set<NonNullable<Declaration['afterChange']>>()
  const state = readPageState()
  let show: ReturnType<typeof adoptHead> | undefined
  let changed = false

  // A commit removes and adds several declarations; the head is written once, right after it.
  const schedule = (): void => {
    if (!changed) queueMicrotask(store.flush)
    changed = true
  }
  const store: BrowserStore = {
    site: { origin: location.origin, base: '/', trailingSlash: 'never' },
    state,
    mounted: state.order?.length ?? 0,
    declare(declaration) {
      show ??= adoptHead(state.covered?.splice(0))
      active.add(declaration)
      if (declaration.afterChange) listeners.add(declaration.afterChange)
      schedule()
      return () => {
        active.delete(declaration)
        schedule()
      }
    },
    flush() {
      if (!changed || !show) return
      changed = false
      if (store.isHeld?.(active)) return
      const declarations = weakestFirst(active)
      const tags = show([...toLayers(declarations, store.site).values()])
      if (process.env.NODE_ENV !== 'production') warnOfDroppedBlocks(declarations, tags)
      // With nothing declared the head is index.html's again, and is read afresh next time.
      if (!active.size) show = undefined
      for (const listener of listeners) listener(tags, declarations)
    },
  }
  return store
}

/** The document's one store, even where a bundler has made two copies of this module. */
export function browserStore(): BrowserStore {
  return ((globalThis as { __PREHEAD_STORE__?: BrowserStore }).__PREHEAD_STORE__ ??=
    createBrowserStore())
}
