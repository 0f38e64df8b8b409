// The part for a page with a video or a sound.
import { addPart } from '../../contract.ts'
import { readPlaybacks } from './playback.ts'

addPart((handover) => {
  handover.onMove.push(() => readPlaybacks(handover.container))
  handover.onSwap.push((file) => {
    const playOn = readPlaybacks(file)
    return (twins) => {
      // An effect may set the source.
      if (!handover.hasLeft()) queueMicrotask(() => (handover.flushEffects?.(), playOn(twins)))
    }
  })
})
