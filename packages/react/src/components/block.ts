import {
  Children,
  cloneElement,
  createElement,
  isValidElement,
  useContext,
  type ComponentClass,
  type ComponentType,
  type ReactElement,
  type ReactNode,
} from 'react'
import type { Content, DeclaredTag } from '../store/declaration.ts'
import { ScopeContext } from '../store/scope.ts'
import { useDeclaration } from '../store/use-declaration.ts'
import { hostName, toTag, type Props } from './element-to-tag.ts'

// A block's children are never rendered as DOM: React 19 would hoist them itself, and the server
// has no portals. Each component among them runs as usual, and what it returns is read as tags.

interface ComponentLike {
  (props: Props): ReactNode
  prototype?: { isReactComponent?: object }
  /** memo */
  type?: ComponentLike
  /** forwardRef */
  render?: ComponentLike
  /** lazy */
  _init?(payload: unknown): ComponentLike
  _payload?: unknown
}

const readers = /* @__PURE__ */ new WeakMap<object, ComponentType<Props>>()

const read = (children: unknown): ReactElement => createElement(Part, null, children as ReactNode)

/** A component that does what `type` does, then reads its result. Undefined for React's own types. */
function readerOf(type: ComponentLike): ComponentType<Props> | undefined {
  const inner = type.type ?? type.render ?? type._init?.(type._payload)
  if (typeof type !== 'function') return inner && readerOf(inner)
  if (!readers.has(type)) {
    readers.set(
      type,
      type.prototype?.isReactComponent
        ? class extends (type as unknown as ComponentClass<Props>) {
            override render(): ReactNode {
              return read(super.render())
            }
          }
        : (props) => read(type(props)),
    )
  }
  return readers.get(type)
}

function Part({ children }: { children?: ReactNode }): ReactNode {
  const scope = useContext(ScopeContext)
  const tags: DeclaredTag[] = []
  const components = Children.map(children, (child, index) => {
    if (!isValidElement<Props>(child)) return null
    if (child.type === ScopeContext.Provider) return child
    const position = scope.position + String.fromCharCode(index)
    const name = hostName(child)
    if (name) {
      const tag = toTag(name, child.props)
      tag.position = position
      if (name !== 'title' || tag.text) tags.push(tag)
      return null
    }
    const reader = readerOf(child.type as ComponentLike)
    const inner = child.props.children
    const readInner =
      typeof inner === 'function' ? (value: unknown) => read(inner(value)) : read(inner)
    return createElement(
      ScopeContext.Provider,
      { value: { ...scope, position } },
      reader ? createElement(reader, child.props) : cloneElement(child, { children: readInner }),
    )
  })
  useDeclaration({ tags, ...scope.block })
  return components
}

/** Declares head elements written as JSX as one layer. */
export function useBlock(
  children: ReactNode,
  content: Omit<Content, 'tags'>,
  tier?: number,
): ReactElement {
  const scope = useContext(ScopeContext)
  const { rank, plain } = useDeclaration({ tags: [], ...content }, tier)
  return createElement(
    ScopeContext.Provider,
    {
      value: { store: scope.store, tier: tier ?? scope.tier, block: { rank, plain }, position: '' },
    },
    read(children),
  )
}
