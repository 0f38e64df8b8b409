import { ONLY_ON, readPageState } from '../store/page-state.ts'
import { startReads } from './early-reads.ts'
import { createHandover, type Extras } from './handover.ts'
import { scheduleLateLoads } from './late-loads.ts'

export function start(extras: Extras): void {
  const { path, root = '#root', reads, narrow, patience = 0 } = readPageState()
  // A host may answer any URL with the home page.
  if (reads?.at === location.pathname) startReads(reads.requests, extras.answerXhr)

  const isNarrow = !!narrow && matchMedia(narrow).matches
  for (const part of document.querySelectorAll(`[${ONLY_ON}]`))
    if (isNarrow === (part.getAttribute(ONLY_ON) === 'narrow')) part.removeAttribute(ONLY_ON)
    else part.remove()
  scheduleLateLoads(patience)

  const container = path && document.querySelector<HTMLElement>(root)
  if (container) window.__PREHEAD_HANDOVER__ = createHandover(container, extras, isNarrow)
}
