import { reactData, treeIn, type Fiber } from '@prehead/core'

/** React's flag on a fiber whose hydration is not committed. */
const HYDRATING = 4096

/** React marks a node while it renders, and that render may yet be dropped. */
export function isCommitted(node: Node): boolean {
  let fiber = reactData<Fiber | null>(node, 'Fiber')
  if (!fiber) return false
  for (; fiber && !fiber.alternate; fiber = fiber.return) if (fiber.flags & HYDRATING) return false
  return true
}

/** React's tag for a Suspense boundary. */
const SUSPENSE = 13

function isSuspended(first?: Fiber | null): boolean {
  for (let fiber = first; fiber; fiber = fiber.sibling) {
    if ((fiber.tag === SUSPENSE && fiber.memoizedState) || isSuspended(fiber.child)) return true
  }
  return false
}

/** Whether a Suspense boundary of the app is still waiting, for code or for data. */
export const hasFallback = (container: Element): boolean => isSuspended(treeIn(container))

/** Whether the app has set some state that React has yet to render. */
export function hasUpdate(container: Element): boolean {
  const { pendingLanes = 0, suspendedLanes = 0 } = treeIn(container)?.stateNode ?? {}
  return !!(pendingLanes & ~suspendedLanes)
}
