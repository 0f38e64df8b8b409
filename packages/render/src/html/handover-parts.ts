import type { HANDOVER_PARTS, PageState } from '@prehead/react'

type Part = (typeof HANDOVER_PARTS)[number]

const SCRIPT = /<script [^>]*?src="[^"]*\/prehead-[\da-f]{8}\.js"[^>]*><\/script>/
/** From this much HTML on, styling less of it saves more time than the code for that takes to come. */
const LONG_PAGE = 40_000

function partsFor(content: string, state: PageState): Part[] {
  const hydrates = !state.afresh
  const needs: Record<Part, unknown> = {
    frames: /<(?:iframe|embed|object|template)/i.test(content),
    head: state.captured,
    hydration: hydrates,
    // A fresh mount can wait for it, and so loads it only for a visitor who does something.
    input: hydrates,
    long: !hydrates && content.length > LONG_PAGE,
    media: /<(?:video|audio)/i.test(content),
    xhr: state.reads?.byXhr,
  }
  return (Object.keys(needs) as Part[]).filter((part) => needs[part])
}

/** Gives the document with the parts of the handover script that the app's `content` needs, ahead of that script. */
export function withHandoverParts(html: string, content: string, state: PageState): string {
  // Only a page that was rendered for a path is handed over.
  if (!state.path) return html
  return html.replace(SCRIPT, (script) => {
    const unchecked = script.replace(/ integrity="[^"]*"/, '')
    const parts = partsFor(content, state).map((part) => unchecked.replace('.js"', `-${part}.js"`))
    return parts.join('') + script
  })
}
