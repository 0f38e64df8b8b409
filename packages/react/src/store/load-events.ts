import type { DeclaredTag } from './declaration.ts'

interface Load {
  tag: DeclaredTag
  result?: Event
}

type Handler = ((event: Event) => void) | undefined

const loads = /* @__PURE__ */ new WeakMap<Element, Load>()
let watched = /* @__PURE__ */ new Set<Element>()

function report({ tag, result }: Load): void {
  if (result) (tag.props?.[result.type === 'load' ? 'onLoad' : 'onError'] as Handler)?.(result)
}

/**
 * Calls `onLoad` or `onError` once each time that a tag is declared, even though its element loads
 * only once: it may have come with the file, or be a script that an earlier page ran.
 */
export function reportLoads(tags: readonly DeclaredTag[]): void {
  const before = watched
  watched = new Set()
  for (const tag of tags) {
    const { element, props } = tag
    if (!element || !(props?.onLoad || props?.onError)) continue
    watched.add(element)
    const known = loads.get(element)
    if (known) {
      known.tag = tag
      if (known.result && !before.has(element)) setTimeout(report, 0, known)
      continue
    }
    const load: Load = { tag }
    const settle = (event: Event | string): void => {
      if (load.result) return
      load.result = event as Event
      report(load)
    }
    // An element that the store has just made has its handlers already, and is yet to load.
    const cameWithFile = !element.onload && !element.onerror
    loads.set(element, load)
    element.onload = element.onerror = settle
    // The file's own elements load before the window does, and perhaps before we listen.
    if (cameWithFile && document.readyState === 'complete') setTimeout(settle, 0, new Event('load'))
    else if (cameWithFile) addEventListener('load', settle)
  }
}
