// A script of its own, which a page loads ahead of the app's bundle: it has to hear the visitor
// while that is still on its way. It imports nothing of React.
import { ONLY_ON, readPageState } from '../store/page-state.ts'
import { startReads } from './early-reads.ts'
import { answerXhr } from './early-xhr.ts'
import { createHandover } from './handover.ts'
import { scheduleLateLoads } from './late-loads.ts'
import { HAS_EXTRAS } from './variant.ts'

const { path, root = '#root', reads, narrow, patience = 0 } = readPageState()
// A host may answer any URL with the home page.
if (reads?.at === location.pathname) startReads(reads.requests, HAS_EXTRAS ? answerXhr : undefined)

const isNarrow = !!narrow && matchMedia(narrow).matches
for (const part of document.querySelectorAll(`[${ONLY_ON}]`))
  if (isNarrow === (part.getAttribute(ONLY_ON) === 'narrow')) part.removeAttribute(ONLY_ON)
  else part.remove()
scheduleLateLoads(patience)

const container = path && document.querySelector<HTMLElement>(root)
if (container) window.__PREHEAD_HANDOVER__ = createHandover(container, isNarrow)
