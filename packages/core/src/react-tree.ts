/**
 * The parts of React's private tree that are read. They are the same in React 18 and 19. Names are
 * minified there, so components are known by their props.
 */
export interface Fiber<Props = Record<string, unknown>> {
  tag: number
  flags: number
  type: unknown
  child: Fiber<Props> | null
  sibling: Fiber<Props> | null
  return: Fiber<Props> | null
  alternate: Fiber<Props> | null
  memoizedProps: Props | null
  memoizedState: unknown
  dependencies: { firstContext: ContextRead | null } | null
  stateNode: {
    current?: Fiber<Props>
    pendingLanes?: number
    suspendedLanes?: number
    state?: { error?: unknown }
  } | null
}

interface ContextRead {
  memoizedValue: unknown
  next: ContextRead | null
}

/** What React keeps on a node of its own. */
export function reactData<T>(
  node: Node,
  name: 'Fiber' | 'Props' | 'Events' | 'Marker' | 'Container',
): T | undefined {
  return Object.entries(node).find(([key]) => key.startsWith(`__react${name}`))?.[1] as T
}

/** The top of the tree that React renders into `container`. */
export const treeIn = <Props>(container: Node): Fiber<Props> | undefined =>
  reactData<Fiber<Props> | null>(container, 'Container')?.stateNode?.current

/** In document order. It does not go into those that `enter` turns down. */
export function fibersFrom<Props>(
  first: Fiber<Props> | null | undefined,
  enter: (fiber: Fiber<Props>) => boolean = () => true,
): Fiber<Props>[] {
  const all: Fiber<Props>[] = []
  const stack = [first]
  for (let fiber; (fiber = stack.pop());) {
    all.push(fiber)
    if (fiber.sibling) stack.push(fiber.sibling)
    if (fiber.child && enter(fiber)) stack.push(fiber.child)
  }
  return all
}
