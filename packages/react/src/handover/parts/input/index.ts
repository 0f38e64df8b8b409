// The part for a visitor who has done something before the app started.
import { addPart } from '../../contract.ts'
import { recordEarlyInput } from './early-input.ts'
import { readView } from './view.ts'

addPart((handover) => {
  const { container, hasLeft } = handover
  const input = recordEarlyInput(handover.file ?? container, handover)
  handover.takeEvents = input.takeEvents
  handover.hasPress = input.hasPressFor
  handover.onMove.push(() => {
    const restoreView = readView(container)
    return (twins) => (input.move(twins), restoreView(twins))
  })
  handover.onSwap.push((file) => {
    const restoreView = readView(file)
    return (twins) => {
      input.move(twins)
      if (hasLeft()) return
      queueMicrotask(() => {
        handover.flushEffects?.()
        restoreView(twins)
        void input.replay()
      })
    }
  })
  handover.onHydrated.push(() => handover.file ?? input.replay())
})
