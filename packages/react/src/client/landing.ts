import { stripBase } from '@prehead/core'
import type { Handover } from '../handover/contract.ts'
import { browserStore } from '../store/browser-store.ts'

export function currentPath(): string | undefined {
  return stripBase(browserStore().site, location.pathname)
}

/** Whether the file was rendered for this route. A host may answer any URL with the home page. */
export function fileIsForThisRoute(): boolean {
  const { path } = browserStore().state
  return path !== undefined && path.split('?')[0] === currentPath()
}

/** Whether it was rendered with this query string too, so that its loader data holds. */
export function fileIsForThisUrl(): boolean {
  const { site, state } = browserStore()
  return (
    state.path !== undefined && state.path === stripBase(site, location.pathname + location.search)
  )
}

/** What the page's handover script offers, unless it failed to load or the file is another page's. */
export function findHandover(): Handover | undefined {
  return fileIsForThisRoute() ? window.__PREHEAD_HANDOVER__ : undefined
}

/** Whether hydration is worth trying. How it came out is checked afterwards. */
export function canHydrate(): boolean {
  return fileIsForThisRoute() && !browserStore().state.afresh
}

export function prerenderedContainer(): Element | null {
  const { root = '#root', path, notFound } = browserStore().state
  return path || notFound ? document.querySelector(root) : null
}

/** Routers navigate through the History API, which has no event of its own. */
export function onNavigation(listener: () => void): void {
  for (const method of ['pushState', 'replaceState'] as const) {
    const original = history[method]
    history[method] = function (...parameters) {
      original.apply(this, parameters)
      listener()
    }
  }
  addEventListener('popstate', listener)
}
