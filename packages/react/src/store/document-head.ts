import { identity, resolveLayers, signature, type HeadTag } from '@prehead/core'
import type { DeclaredTag } from './declaration.ts'
import { FOREIGN, OWNED } from './page-state.ts'

export function readElement(element: Element): HeadTag {
  const attributes: HeadTag['attributes'] = {}
  for (const { name, value } of element.attributes) if (name !== OWNED) attributes[name] = value
  return { tag: element.localName, attributes, text: element.textContent ?? '' }
}

/** Elements that have been in the document: a script that is put back does not run again. */
const scripts = new Map<string, Element>()
const handled = new WeakMap<Element, DeclaredTag>()

function listen(element: Element, tag: DeclaredTag, mayHaveLoaded: boolean): void {
  if (!handled.has(element)) {
    let settled = false
    const settle = (event: Event): void => {
      if (!settled) handled.get(element)?.[event.type === 'load' ? 'onLoad' : 'onError']?.(event)
      settled = true
    }
    element.addEventListener('load', settle)
    element.addEventListener('error', settle)
    // The file's own elements load before the window does, perhaps before we listen.
    if (mayHaveLoaded) addEventListener('load', settle)
    if (mayHaveLoaded && document.readyState === 'complete')
      setTimeout(settle, 0, new Event('load'))
  }
  handled.set(element, tag)
}

/**
 * Takes over the head as it is now, and gives a function that makes it show these layers.
 * Elements that arrive later from other code are never touched.
 */
export function adoptHead(covered: HeadTag[] = []): (layers: DeclaredTag[][]) => DeclaredTag[] {
  const { head } = document
  const scanned: DeclaredTag[] = []
  let shown = new Map<string, Element>()
  for (const element of head.children) {
    if (element.hasAttribute(FOREIGN)) continue
    const tag = readElement(element)
    const owned = element.hasAttribute(OWNED)
    if (tag.tag !== 'title' && (owned || element.id || identity(tag)))
      shown.set(signature(tag), element)
    if (!owned && (element.id || identity(tag))) scanned.push(tag)
  }
  const template: DeclaredTag[] = [...scanned, ...covered]
  let shownTitle = template.findLast(({ tag }) => tag === 'title')?.text

  return (layers) => {
    const tags = resolveLayers([template, ...layers])
    const next = new Map<string, Element>()
    const title = tags.find(({ tag }) => tag === 'title')
    const titleElement = head.querySelector('title')
    // Only a change is written, so a title that other code set stays until ours moves.
    if (!title?.foreign && (title?.text !== shownTitle || !titleElement)) {
      if (title?.text) document.title = title.text
      else titleElement?.remove()
    }
    shownTitle = title?.text

    let previous: Element | null = head.querySelector('title')
    for (const tag of tags) {
      if (tag.foreign || /^(?:title|html|body)$/.test(tag.tag)) continue
      const key = signature(tag)
      const existing = shown.get(key)
      const known = existing ?? scripts.get(key)
      const element = known ?? document.createElement(tag.tag)
      if (!known) {
        for (const name in tag.attributes)
          element.setAttribute(name, tag.attributes[name] as string)
        if (!template.includes(tag)) element.setAttribute(OWNED, '')
        element.textContent = tag.text ?? ''
        // Inserted scripts would otherwise run in whatever order they arrive.
        if (tag.tag === 'script') (element as HTMLScriptElement).async = 'async' in tag.attributes
      }
      if (tag.onLoad || tag.onError) listen(element, tag, !!known)
      if (tag.tag === 'script' && !/json/.test(key.slice(0, 99))) scripts.set(key, element)

      if (!identity(tag)) {
        if (!existing) head.append(element)
      } else if (existing && (!previous || previous.compareDocumentPosition(element) & 4)) {
        previous = element
      } else if (!existing || element.hasAttribute(OWNED)) {
        // Order matters here: an image's width and alt belong to the image before them.
        if (previous) previous.after(element)
        else head.append(element)
        previous = element
      }
      next.set(key, element)
    }
    shown.forEach((element, key) => next.has(key) || element.remove())
    shown = next
    return tags
  }
}
