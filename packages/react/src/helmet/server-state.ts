import { attributesToHtml, type Attributes, type HeadTag } from '@prehead/core'
import { createElement, type ReactElement } from 'react'
import { resolveStore } from '../server/own-server.ts'
import { ownedTagToHtml } from '../server/tag-html.ts'
import { OWNED } from '../store/page-state.ts'
import { rootAttributes } from '../store/root-attributes.ts'
import type { HeadStore } from '../store/scope.ts'
import { LIST_TAGS } from './props.ts'

export interface HelmetDatum<Component> {
  toString(): string
  toComponent(): Component
}

export type HelmetServerState = Record<
  (typeof LIST_TAGS)[number] | 'title' | 'priority',
  HelmetDatum<ReactElement[]>
> &
  Record<'htmlAttributes' | 'bodyAttributes', HelmetDatum<Attributes>>

const REACT_NAMES: Record<string, string> = {
  class: 'className',
  charset: 'charSet',
  crossorigin: 'crossOrigin',
  hreflang: 'hrefLang',
  'http-equiv': 'httpEquiv',
  itemprop: 'itemProp',
}

function toProps(attributes: Attributes): Attributes {
  return Object.fromEntries(
    Object.entries(attributes).map(([name, value]) => [REACT_NAMES[name] ?? name, value]),
  )
}

function toElement({ tag, attributes, text }: HeadTag, key: number): ReactElement {
  if (tag === 'title') return createElement(tag, { ...toProps(attributes), key }, text)
  const content = text ? { dangerouslySetInnerHTML: { __html: text } } : {}
  return createElement(tag, { ...toProps(attributes), [OWNED]: '', ...content, key })
}

/** A store's head in the shape that Helmet puts in its provider's `context`. */
export function helmetServerState(store: HeadStore): HelmetServerState {
  const tags = resolveStore(store)
  const elements = [...LIST_TAGS, 'title', 'priority'].map((name) => {
    const own = tags.filter(({ tag }) => tag === name)
    return [
      name,
      { toString: () => own.map(ownedTagToHtml).join(''), toComponent: () => own.map(toElement) },
    ]
  })
  const attributes = ['html', 'body'].map((root) => {
    const own = rootAttributes(tags, root)
    return [
      `${root}Attributes`,
      { toString: () => attributesToHtml(own).trim(), toComponent: () => toProps(own) },
    ]
  })
  return Object.fromEntries([...elements, ...attributes]) as HelmetServerState
}
