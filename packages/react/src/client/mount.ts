import type { ReactNode } from 'react'
import type * as ReactDOMClient from 'react-dom/client'
import { browserStore } from '../store/browser-store.ts'
import { withRootBoundary } from './app-shell.ts'
import { releaseHead } from './hold-head.ts'
import { keepSnapshot, removeCapturedStyles } from './keep-snapshot.ts'
import { canHydrate, fileIsForThisRoute, prerenderedContainer } from './landing.ts'
import { routers } from './routers.ts'

type Dom = Pick<typeof ReactDOMClient, 'createRoot' | 'hydrateRoot'>

// React shows a Suspense fallback for at least 300 ms. A page that cannot hydrate may wait on the network.
const STILLNESS_MS = { suspense: 350, afresh: 1000 }

/** Gets the container ready for a mount that replaces its HTML. */
export function prepareFreshMount(container: unknown): void {
  if (container !== prerenderedContainer()) return
  const element = container as HTMLElement
  const { afresh } = browserStore().state
  if (fileIsForThisRoute() && (afresh || element.innerHTML.includes('<!--$-->'))) {
    keepSnapshot(element, afresh ? STILLNESS_MS.afresh : STILLNESS_MS.suspense)
  } else {
    // With no fallback to hide, React swaps the old HTML for the new in a single commit.
    const observer = new MutationObserver(() => {
      observer.disconnect()
      removeCapturedStyles()
    })
    observer.observe(element, { childList: true })
  }
}

/** `createRoot`, made to hydrate when the file was rendered for this very URL. */
export function createAppRoot(
  dom: Dom,
  ...[container, options]: Parameters<Dom['createRoot']>
): ReactDOMClient.Root {
  let root = container === prerenderedContainer() ? undefined : dom.createRoot(container, options)
  let latest: ReactNode
  let state: 'new' | 'waiting' | 'unmounted' = 'new'

  const mount = (): void => {
    if (state === 'unmounted') return
    if (!canHydrate()) {
      prepareFreshMount(container)
      root = dom.createRoot(container, options)
      return root.render(latest)
    }
    root = dom.hydrateRoot(container as Element, latest, {
      ...options,
      onRecoverableError(...report) {
        releaseHead()
        if (options?.onRecoverableError) options.onRecoverableError(...report)
        else reportError(report[0])
      },
    })
  }
  return {
    render(app) {
      latest = withRootBoundary(app)
      if (root) return root.render(latest)
      if (state !== 'new') return
      state = 'waiting'
      const loading = fileIsForThisRoute() ? routers.flatMap((router) => router.ready ?? []) : []
      if (loading.length) void Promise.allSettled(loading).then(mount)
      else mount()
    },
    unmount() {
      state = 'unmounted'
      root?.unmount()
    },
  }
}
