import { answerXhr } from './early-xhr.ts'
import { skipFarSections } from './far-sections.ts'
import { holdFrameEvents } from './frame-events.ts'
import type { Extras } from './handover.ts'
import { keepFrames } from './keep-frames.ts'
import { keepShadows } from './keep-shadows.ts'

export const AFRESH_EXTRAS: Extras = {
  answerXhr,
  holdFrameEvents,
  keepFrames,
  keepShadows,
  skipFarSections,
}
