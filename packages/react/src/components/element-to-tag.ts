import { containedText, tagToHtml } from '@prehead/core'
import { isValidElement, type ReactElement } from 'react'
import type { DeclaredTag } from '../store/declaration.ts'
import { warnOnce } from '../store/warnings.ts'

export type Props = Record<string, unknown>

/** The element name behind a type, which may be the plugin's stand-in for React 19's own tags. */
export function hostName({ type }: ReactElement): string | undefined {
  const name = (type as { headTag?: string }).headTag ?? type
  return typeof name === 'string' ? name : undefined
}

/** Children as text, or as markup for a `<noscript>`. */
export function textOf(children: unknown, asMarkup?: boolean): string {
  if (Array.isArray(children)) return children.map((child) => textOf(child, asMarkup)).join('')
  if (!isValidElement<Props>(children)) {
    return children == null || typeof children === 'boolean' ? '' : String(children)
  }
  const name = hostName(children)
  if (asMarkup && name) return tagToHtml(toTag(name, children.props))
  if (process.env.NODE_ENV !== 'production' && !name && children.props.children === undefined) {
    warnOnce('A component inside a title or other text is not rendered. Pass its text instead.')
  }
  return textOf(children.props.children, asMarkup)
}

/** A head tag from an element's name and its props, in React's spelling or in HTML's. */
export function toTag(tag: string, props: Props): DeclaredTag {
  const { children, dangerouslySetInnerHTML, onLoad, onError, ...rest } = props
  const attributes: DeclaredTag['attributes'] = {}
  for (const name in rest) {
    const value = rest[name]
    const forReact = typeof value === 'function' || /^(?:ref$|suppress)/.test(name)
    if (value == null || value === false || forReact) continue
    const htmlName = name === 'className' ? 'class' : name === 'httpEquiv' ? 'http-equiv' : name
    attributes[htmlName.toLowerCase()] = value === true ? '' : String(value)
  }
  const text =
    (dangerouslySetInnerHTML as { __html?: string } | undefined)?.__html ??
    textOf(children, tag === 'noscript')
  return {
    tag,
    attributes,
    text: tag === 'title' ? text : containedText(tag, text),
    onLoad,
    onError,
  } as DeclaredTag
}
