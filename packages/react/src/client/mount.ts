import { createElement, useInsertionEffect, type ReactNode } from 'react'
import type * as ReactDOMClient from 'react-dom/client'
import { browserStore } from '../store/browser-store.ts'
import { InAppContext } from '../store/in-app.ts'
import { withRootBoundary } from './app-shell.ts'
import { stopSeemingEmpty } from './empty-root.ts'
import { loadFullStyles } from './full-styles.ts'
import { canHydrate, findHandover, fileIsForThisRoute, prerenderedContainer } from './landing.ts'
import { dropFileLeftovers } from './leftovers.ts'
import { routers } from './routers.ts'

type Root = ReactDOMClient.Root
type Dom = Pick<typeof ReactDOMClient, 'createRoot' | 'hydrateRoot'> & {
  flushSync(work: () => void): void
}

let isFileTaken = false

/** Whether this is the element that holds the file's HTML, and no root has had it yet. */
function takeFile(container: unknown): container is Element {
  if (isFileTaken || !container || container !== prerenderedContainer()) return false
  stopSeemingEmpty(container as Element)
  return (isFileTaken = true)
}

/** Whether a root is a widget's, beside the one that the page was rendered in. */
export function isOtherRoot(container: unknown): boolean {
  const own = prerenderedContainer()
  return !!own && container !== own
}

/** Runs React 18's `ReactDOM.render`, which cannot hydrate, as a fresh mount over the file. */
export function mountLegacy<T>(container: unknown, render: () => T): T {
  if (!takeFile(container)) return render()
  const handover = findHandover()
  handover?.cover()
  const result = render()
  if (handover) handover.committed(() => {}, dropFileLeftovers)
  else dropFileLeftovers()
  return result
}

/**
 * A mismatch with the file is no error of the app's. React keeps one list of them for all roots, so
 * a root that mounts while hydration is paused is given them too.
 */
function withoutMismatches(options?: ReactDOMClient.RootOptions): ReactDOMClient.RootOptions {
  return {
    ...options,
    onRecoverableError(error, info) {
      if (!findHandover()?.mayMismatch?.())
        (options?.onRecoverableError ?? reportError)(error, info)
    },
  }
}

/** Insertion effects run when the DOM is complete, and before the app's own effects. */
function Committed({ onCommit, app }: { onCommit(): void; app: ReactNode }): ReactNode {
  useInsertionEffect(onCommit, [onCommit])
  return app
}

/** Hydrates the file or mounts afresh over it, and gives the root. */
function mountOverFile(
  dom: Dom,
  container: Element,
  app: ReactNode,
  options?: ReactDOMClient.RootOptions,
): Root {
  const handover = findHandover()
  let aside: Root | undefined
  const renderAside = (content: ReactNode): void =>
    dom.flushSync(() => {
      aside ??= dom.createRoot(
        document.implementation.createHTMLDocument().body,
        withoutMismatches(),
      )
      aside.render(content)
    })
  const onDiscard = (): unknown => (browserStore().state.afresh = true)
  // Without the script, hydration could not be checked.
  const startCheck = canHydrate() && handover?.hydrate?.({ createElement, renderAside, onDiscard })
  if (!startCheck) handover?.cover()
  const onCommit = (): void => {
    if (startCheck) startCheck()
    if (handover) handover.committed(() => renderAside(null), dropFileLeftovers)
    else queueMicrotask(dropFileLeftovers)
  }
  const wrap = (content: ReactNode): ReactNode =>
    createElement(Committed, { onCommit, app: content })

  const root = startCheck
    ? dom.hydrateRoot(container, wrap(app), withoutMismatches(options))
    : dom.createRoot(container, options)
  if (!startCheck) root.render(wrap(app))
  return { render: (next) => root.render(wrap(next)), unmount: () => root.unmount() }
}

/** `createRoot`, made to take over from the file when the page has one. */
export function createAppRoot(
  dom: Dom,
  ...[container, options]: Parameters<Dom['createRoot']>
): Root {
  if (isOtherRoot(container)) return dom.createRoot(container, withoutMismatches(options))
  let root = takeFile(container) ? undefined : dom.createRoot(container, options)
  let latest: ReactNode
  let state: 'new' | 'waiting' | 'unmounted' = 'new'

  const mount = (): void => {
    if (state !== 'unmounted') root = mountOverFile(dom, container as Element, latest, options)
  }
  return {
    render(app) {
      latest = createElement(InAppContext.Provider, { value: true }, withRootBoundary(app))
      if (root) return root.render(latest)
      if (state !== 'new') return
      state = 'waiting'
      const loading = fileIsForThisRoute() ? routers.flatMap((router) => router.ready ?? []) : []
      const styled = loadFullStyles()
      if (styled) loading.push(styled)
      if (loading.length) void Promise.allSettled(loading).then(mount)
      else mount()
    },
    unmount() {
      state = 'unmounted'
      root?.unmount()
    },
  }
}
