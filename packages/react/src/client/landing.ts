import { stripBase } from '@prehead/core'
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

/** Whether the app's first render will match the file. A hash can change what the app shows. */
export function canHydrate(): boolean {
  return fileIsForThisUrl() && !browserStore().state.afresh && !location.hash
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
