// The part for a page that makes some of its first reads by `XMLHttpRequest`.
import { addPart } from '../../contract.ts'
import { answerXhr } from './early-xhr.ts'

addPart((handover) => (handover.answerXhr = answerXhr))
