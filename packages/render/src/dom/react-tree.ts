import type { Fiber } from '../browser/in-page/probe.ts'
import { doNothing, override, type EmulatedPage } from './page-window.ts'

// React's own numbers, the same in 18 and 19.
const [CLASS_COMPONENT, PORTAL, HOST_ELEMENT] = [1, 4, 5]
const DID_CAPTURE = 128

function* below(parent: Fiber, enter: (fiber: Fiber) => boolean = () => true): Generator<Fiber> {
  const stack = parent.child ? [parent.child] : []
  for (let fiber; (fiber = stack.pop());) {
    yield fiber
    if (fiber.sibling) stack.push(fiber.sibling)
    if (fiber.child && enter(fiber)) stack.push(fiber.child)
  }
}

/** React listens for every kind of event on a root, and on a portal's container. */
export const isReactRoot = (element: Element): boolean =>
  Object.keys(element).some((key) => key.startsWith('_reactListening'))

export function reactPropsOf(element: Element): Record<string, unknown> | undefined {
  const key = Object.keys(element).find((name) => name.startsWith('__reactProps$'))
  return key ? Reflect.get(element, key) : undefined
}

/** The elements that portals have put outside the app's container. */
export function portalElements(tree: Fiber | undefined, container: Element): Element[] {
  const isHost = ({ tag }: Fiber): boolean => tag === HOST_ELEMENT
  const { body } = container.ownerDocument
  const elements = [...(tree ? below(tree) : [])]
    .filter(({ tag }) => tag === PORTAL)
    .flatMap((portal) => [...below(portal, (fiber) => !isHost(fiber))].filter(isHost))
    .map(({ stateNode }) => stateNode as unknown as Element)
    .filter((element) => body.contains(element) && !container.contains(element))
  return [...new Set(elements)].filter(
    (element) => !elements.some((other) => other !== element && other.contains(element)),
  )
}

/**
 * Tells the clock of React's commits. React logs what an error boundary caught, and then commits, so
 * give the result each logged error: `onCaught` gets those after which a boundary shows its fallback.
 */
export function watchCommits(
  { window, clock }: EmulatedPage,
  onCaught: (error: unknown) => void,
): (logged: unknown) => void {
  let latest: unknown
  override(window, {
    __REACT_DEVTOOLS_GLOBAL_HOOK__: {
      supportsFiber: true,
      renderers: new Map(),
      inject: () => 1,
      onCommitFiberUnmount: doNothing,
      onCommitFiberRoot(_renderer: number, { current }: { current: Fiber }) {
        clock.noteCommit()
        const hasCaught = ({ tag, flags }: Fiber): boolean =>
          tag === CLASS_COMPONENT && !!(flags & DID_CAPTURE)
        if (latest && [...below(current)].some(hasCaught)) onCaught(latest)
        latest = undefined
      },
    },
  })
  return (logged) => void (latest = logged)
}
