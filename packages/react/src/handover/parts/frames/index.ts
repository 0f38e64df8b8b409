// The part for a page with frames or shadow roots.
import { addPart } from '../../contract.ts'
import { holdFrameEvents } from './frame-events.ts'
import { blank, framesIn, type Frame } from './frames.ts'
import { keepFrames } from './keep-frames.ts'
import { keepShadows } from './keep-shadows.ts'

addPart((handover) => {
  const { container, begin } = handover
  const events = holdFrameEvents(container, handover.isWaiting)
  let moveFrames: (() => void) | undefined

  function onAdopted(frame: Frame): void {
    events.hold(frame)
    queueMicrotask(() => {
      handover.flushEffects?.()
      events.replay(frame)
    })
  }
  handover.begin = () => (keepShadows(handover.file ?? container), begin())
  handover.onMove.push((file) => {
    framesIn(file).forEach(blank)
    return () => (moveFrames = keepFrames(container, file, onAdopted))
  })
  handover.onSwap.push(() => moveFrames?.())
  handover.onHydrated.push((elements) =>
    elements.filter((element) => container.contains(element)).forEach(events.replay),
  )
})
