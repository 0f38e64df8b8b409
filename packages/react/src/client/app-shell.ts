import { createElement, Suspense, version, type ReactNode } from 'react'

/** React 18 throws when a click leads to a suspension with no boundary above it. React 19 waits. */
export function withRootBoundary(app: ReactNode): ReactNode {
  return version.startsWith('18.') ? createElement(Suspense, null, app) : app
}
