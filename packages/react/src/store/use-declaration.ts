import { useContext, useEffect, useId, useLayoutEffect, useState } from 'react'
import { browserStore } from './browser-store.ts'
import { MOUNTED_TIER, type Content, type Declaration } from './declaration.ts'
import { ScopeContext } from './scope.ts'

export const inBrowser: boolean = typeof document !== 'undefined'

/** React 18 warns of layout effects on the server. */
export const useCommitEffect: typeof useLayoutEffect = inBrowser ? useLayoutEffect : useEffect

/**
 * Declares content for as long as the component is mounted and visible. The rank is taken on the
 * first render on both sides, because effects run children first and would let a layout win.
 */
export function useDeclaration(content: Content, tier: number = MOUNTED_TIER): Declaration {
  const { store, tier: scopeTier = tier } = useContext(ScopeContext)
  const id = useId()
  const [order] = useState(() => {
    if (!inBrowser) return store?.declarations.size ?? 0
    const browser = browserStore()
    return (browser.state.order?.indexOf(id) ?? -1) + 1 || ++browser.mounted
  })
  const declaration: Declaration = { id, rank: scopeTier + order, ...content }
  store?.collect(declaration)

  useCommitEffect(() => {
    // An app may share its provider with the browser, where that store would only grow.
    store?.declarations.delete(id)
    return browserStore().declare(declaration)
  })
  // The store flushes in a microtask anyway. This makes the head current when a test's act() returns.
  useEffect(() => {
    const { flush } = browserStore()
    flush()
    return flush
  })
  return declaration
}
