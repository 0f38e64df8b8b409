import {
  useContext,
  useEffect,
  useId,
  useLayoutEffect,
  useState,
  useSyncExternalStore,
} from 'react'
import { browserStore } from './browser-store.ts'
import { MOUNTED_TIER, type Content, type Declaration } from './declaration.ts'
import { ScopeContext } from './scope.ts'

export const inBrowser: boolean = typeof document !== 'undefined'

/** React 18 warns of layout effects on the server. */
export const useCommitEffect: typeof useLayoutEffect = inBrowser ? useLayoutEffect : useEffect

export const neverChanges = (): (() => void) => () => {}

/**
 * Declares content for as long as the component is mounted and visible. The rank is taken on the
 * first render on both sides, because effects run children first and would let a layout win.
 */
export function useDeclaration(content: Content, tier: number = MOUNTED_TIER): Declaration {
  const { store, tier: scopeTier = tier } = useContext(ScopeContext)
  const id = useId()
  // React asks for this snapshot only on the server and while hydrating.
  let collecting = false
  useSyncExternalStore(neverChanges, Boolean, () => !(collecting = true))

  const [order] = useState(() => {
    if (!inBrowser) return (store?.declarations.size ?? 0) + 1
    const browser = browserStore()
    return (browser.state.order?.indexOf(id) ?? -1) + 1 || ++browser.mounted
  })
  const declaration = { id, rank: scopeTier + order, trace: store?.trace?.(), ...content }
  if (collecting && store) {
    // A component that suspends renders again, and keeps its place.
    declaration.rank = store.declarations.get(id)?.rank ?? declaration.rank
    store.declarations.set(id, declaration)
  }

  useCommitEffect(() => browserStore().declare(declaration))
  // The store flushes in a microtask anyway. This makes the head current when a test's act() returns.
  useEffect(() => {
    const { flush } = browserStore()
    flush()
    return flush
  })
  return declaration
}
