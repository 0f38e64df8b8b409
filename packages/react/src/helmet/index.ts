import { createElement, useContext, useMemo, type ReactElement, type ReactNode } from 'react'
import { newStore, UNKNOWN_SITE } from '../server/new-store.ts'
import { ScopeContext } from '../store/scope.ts'
import { useDeclaration } from '../store/use-declaration.ts'
import { afterHelmetChange } from './client-state.ts'
import { deriveHelmetTags } from './derive.ts'
import { readHelmetProps, type HelmetProps } from './props.ts'
import { helmetServerState, type HelmetServerState } from './server-state.ts'

export type { HelmetProps, HelmetTags } from './props.ts'
export type { HelmetServerState } from './server-state.ts'

/**
 * react-helmet-async's `Helmet`, on Prehead's store. It needs no provider.
 * @example <Helmet titleTemplate="%s | Shop"><title>Cart</title></Helmet>
 */
export function Helmet(props: HelmetProps): null {
  const values = readHelmetProps(props)
  useDeclaration({
    tags: values.tags,
    kind: 'helmet',
    values,
    derive: deriveHelmetTags,
    afterChange: afterHelmetChange,
  })
  return null
}

export interface HelmetProviderProps {
  /** After a server render, `context.helmet` holds the head. */
  context?: { helmet?: HelmetServerState | null }
  children?: ReactNode
}

/**
 * react-helmet-async's provider. Only a server of your own needs it, for `context`.
 * @example renderToString(<HelmetProvider context={context}><App /></HelmetProvider>)
 */
export function HelmetProvider({ context, children }: HelmetProviderProps): ReactElement {
  const outer = useContext(ScopeContext)
  const value = useMemo(() => {
    if (!context) return outer
    const store = outer.store ?? newStore(UNKNOWN_SITE)
    Object.defineProperty(context, 'helmet', {
      get: () => helmetServerState(store),
      configurable: true,
      enumerable: true,
    })
    return { ...outer, store }
  }, [outer, context])
  return createElement(ScopeContext.Provider, { value }, children)
}

// react-helmet is imported both ways.
export default Helmet
