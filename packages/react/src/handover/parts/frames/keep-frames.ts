import { reactData } from '@prehead/core'
import { adoptFrame, CHILD_METHODS } from './adopt-frame.ts'
import { FRAME, framesIn, urlOf, type Frame } from './frames.ts'
import { spy } from '../../spy.ts'

/** These take effect only when a frame loads, so frames that differ in them are not the same. */
const IDENTITY = ['src', 'srcdoc', 'data', 'sandbox', 'allow', 'name']

const identityOf = (frame: Frame): string =>
  frame.localName + JSON.stringify(IDENTITY.map((name) => frame.getAttribute(name)))

/** Any other way to move a frame loads it again. */
function move(frame: Node, place: ChildNode): void {
  const parent = place.parentNode as unknown as { moveBefore: Node['insertBefore'] }
  // The app may have removed either.
  if (frame.isConnected && place.isConnected) parent.moveBefore(frame, place)
  place.remove()
}

/**
 * Gives the app the file's frames, with all that has happened in them, instead of loading them
 * again. Each stays on screen in `standIn` until the returned function moves it into `container`.
 */
export function keepFrames(
  container: Element,
  standIn: Element,
  onAdopted: (frame: Frame) => void,
): () => void {
  const copies = framesIn(standIn)
  if (!copies.length || !('moveBefore' in Element.prototype)) return () => {}
  // When React gives up one Suspense boundary, the file's frames are still in the app's root.
  const hydrating = new Map(framesIn(container).map((frame, index) => [frame, copies[index]]))
  const places = new Map<Node, ChildNode>()

  function adoptIn(root: Element): void {
    for (const own of root.matches(FRAME) ? [root as Frame] : framesIn(root)) {
      const file = framesIn(standIn).find(
        (frame) =>
          urlOf(frame) &&
          // An <object> without a document shows its fallback content, which has to be the app's.
          frame.contentWindow !== null &&
          identityOf(frame) === identityOf(own) &&
          ![container, root].some((parent) => parent.contains(places.get(frame) ?? null)),
      )
      if (!file) continue
      adoptFrame(file, own)
      places.set(file, own)
      onAdopted(file)
    }
  }

  function rescueFrom(removed: Node): void {
    for (const [frame, copy] of hydrating) {
      if (!removed.contains(frame)) continue
      const place = new Text()
      frame.before(place)
      places.set(frame, place)
      hydrating.delete(frame)
      move(frame, copy as Frame)
    }
  }

  // Other code may hold on to a frame that it has made, so only what React inserts is looked at.
  const isReacts = (node: Node, parent: Node): node is Element =>
    container.contains(parent) && node instanceof Element && !!reactData(node, 'Fiber')
  const stops = CHILD_METHODS.map((name) =>
    spy(Node.prototype, name, (call, nodes, parent) => {
      const [node] = nodes
      if (name === 'removeChild') rescueFrom(node)
      else if (!node.isConnected && isReacts(node, parent)) adoptIn(node)
      if (container.contains(parent))
        nodes.forEach((one, index) => (nodes[index] = (places.get(one as Node) ?? one) as Node))
      return call()
    }),
  )
  // `dangerouslySetInnerHTML` may get its text later. Parsed outside the document, it loads no frame.
  Object.defineProperty(HTMLElement.prototype, 'innerHTML', {
    configurable: true,
    get() {
      return Reflect.get(Element.prototype, 'innerHTML', this)
    },
    set(this: HTMLElement, html) {
      const hasFrame = isReacts(this, this) && /<(?:iframe|embed|object)/i.test(html)
      const parsed = hasFrame ? (this.cloneNode() as Element) : this
      Reflect.set(Element.prototype, 'innerHTML', html, parsed)
      if (!hasFrame) return
      this.replaceChildren()
      adoptIn(parsed)
      this.append(...parsed.childNodes)
    },
  })

  return () => {
    for (const stop of stops) stop()
    Reflect.deleteProperty(HTMLElement.prototype, 'innerHTML')
    for (const [frame, place] of places) move(frame, place)
  }
}
