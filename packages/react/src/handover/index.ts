// A script of its own, which a page loads ahead of the app's bundle: it has to hear the visitor
// while that is still on its way. It imports nothing of React.
import { ONLY_ON, readPageState } from '../store/page-state.ts'
import { startReads } from './early-reads.ts'
import { createHandover } from './handover.ts'
import { scheduleLateLoads } from './late-loads.ts'
import { holdVisitor } from './visitor.ts'

const { path, at, root = '#root', reads, narrow, patience = 0 } = readPageState()

const isNarrow = !!narrow && matchMedia(narrow).matches
for (const part of document.querySelectorAll(`[${ONLY_ON}]`))
  if (isNarrow === (part.getAttribute(ONLY_ON) === 'narrow')) part.removeAttribute(ONLY_ON)
  else part.remove()

const container = path && document.querySelector<HTMLElement>(root)
if (container) {
  const handover = (window.__PREHEAD_HANDOVER__ = createHandover(container, isNarrow))
  const whenListening = holdVisitor(handover)
  // A host may answer any URL with the home page.
  if (at === location.pathname) {
    if (reads) startReads(reads.requests, handover.answerXhr)
    // The move costs nothing while the bundle is on its way. It waits for the first paint, as the
    // browser does not count what was moved before it could time it.
    const move = (): void => whenListening(handover.moveEarly)
    new PerformanceObserver(move).observe({ type: 'paint', buffered: true })
  }
}
scheduleLateLoads(patience)
