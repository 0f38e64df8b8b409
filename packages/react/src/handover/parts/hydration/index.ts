// The part for a page that hydrates.
import { intercept } from '../../../client/intercept.ts'
import { addPart } from '../../contract.ts'
import { checkHydration } from './check-hydration.ts'

addPart((handover) => {
  const { container, unclaimed } = handover
  let isRecovering = false
  handover.mayMismatch = () => isRecovering || unclaimed.size > 0

  handover.hydrate = (app) => {
    handover.isHydrating = true
    function discard(isCopy: boolean): void {
      if (!handover.file) handover.cover(isCopy)
      app.onDiscard()
      // React reports a mismatch at the end of the commit that mends it.
      isRecovering = true
      queueMicrotask(() => (isRecovering = false))
    }
    const startCheck = checkHydration(
      container,
      { ...app, onDiscard: () => discard(true) },
      (elements) => {
        for (const element of elements) unclaimed.delete(element)
        for (const listener of handover.onHydrated) listener(elements)
      },
    )
    // This is how React throws away all of the file's HTML.
    const stopWatchingRoot = intercept(
      container,
      ['textContent'],
      (real) => real(),
      (value) => (discard(false), value),
    )
    return () => (stopWatchingRoot(), startCheck())
  }
})
