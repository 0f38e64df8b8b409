// The part for a long page.
import { addPart } from '../../contract.ts'
import { skipFarSections } from './far-sections.ts'

addPart((handover) =>
  handover.onMove.push(() => {
    // What React hydrates stays in the app, and must keep its own styles.
    if (!handover.isHydrating) skipFarSections(handover.container)
  }),
)
