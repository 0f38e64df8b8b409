// The part for a long page.
import { addPart } from '../../contract.ts'
import { skipFarSections } from './far-sections.ts'

addPart((handover) => {
  const skips: Animation[] = []
  handover.onMove.push(() => {
    // What React hydrates stays in the app, and must keep its own styles.
    if (!handover.isHydrating) skips.push(...skipFarSections(handover.container))
  })
  // A skipped section clips its shadows and keeps its margins in, so none may come into view.
  addEventListener('scroll', () => skips.splice(0).forEach((skip) => skip.cancel()), true)
})
