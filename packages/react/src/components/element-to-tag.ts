import { isValidElement, type ReactElement } from 'react'
import type { DeclaredTag } from '../store/declaration.ts'
import { warnOnce } from '../store/warnings.ts'

export type Props = Record<string, unknown>

/** The element name behind a type, which may be the plugin's stand-in for React 19's own tags. */
export function hostName({ type }: ReactElement): string | undefined {
  const name = (type as { headTag?: string }).headTag ?? type
  return typeof name === 'string' ? name : undefined
}

/** Children as text. */
export function textOf(children: unknown): string {
  if (Array.isArray(children)) return children.map(textOf).join('')
  if (isValidElement<Props>(children)) {
    if (process.env.NODE_ENV !== 'production' && !hostName(children) && !children.props.children) {
      warnOnce('A component inside a title or other text is not rendered. Pass its text instead.')
    }
    return textOf(children.props.children)
  }
  return children == null || typeof children === 'boolean' ? '' : `${children}`
}

/** What a `<noscript>` in the head can hold: text, `img`, `link`, `meta` and `style`. */
function markupOf(children: unknown): string {
  if (Array.isArray(children)) return children.map(markupOf).join('')
  if (!isValidElement<Props>(children)) return textOf(children)
  const { tag, attributes, text } = toTag(hostName(children) ?? '', children.props)
  let start = tag
  for (const name in attributes) {
    start += ` ${name}="${attributes[name]?.replace(/[&<"]/g, (found) => `&#${found.charCodeAt(0)};`)}"`
  }
  return tag ? `<${start}>${text && `${text}</${tag}>`}` : markupOf(children.props.children)
}

/** A head tag from an element's name and its props, in React's spelling or in HTML's. */
export function toTag(tag: string, props: Props): DeclaredTag {
  const attributes: DeclaredTag['attributes'] = {}
  for (const name in props) {
    const value = props[name]
    const forReact =
      typeof value === 'function' || /^(?:children|ref$|dangerous|suppress)/.test(name)
    if (value == null || value === false || forReact) continue
    const htmlName = name === 'className' ? 'class' : name === 'httpEquiv' ? 'http-equiv' : name
    attributes[htmlName.toLowerCase()] = value === true ? '' : `${value}`
  }
  const text =
    (props.dangerouslySetInnerHTML as { __html?: string } | undefined)?.__html ??
    (tag === 'noscript' ? markupOf : textOf)(props.children)
  return { tag, attributes, text, props }
}
