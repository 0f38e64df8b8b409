// The part for a page whose head the app sets by its own means.
import { addPart } from '../../contract.ts'
import { lendHead } from './lend-head.ts'

addPart((handover) => (handover.lendHead = lendHead))
