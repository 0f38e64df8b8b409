import { Children, Fragment, isValidElement, type ReactNode } from 'react'
import { hostName, textOf, type Props } from '../components/element-to-tag.ts'
import { objectToTag } from '../components/use-head.ts'
import type { DeclaredTag } from '../store/declaration.ts'

export type HelmetAttributes = object

export interface HelmetTags {
  baseTag: HTMLBaseElement[]
  linkTags: HTMLLinkElement[]
  metaTags: HTMLMetaElement[]
  noscriptTags: HTMLElement[]
  scriptTags: HTMLScriptElement[]
  styleTags: HTMLStyleElement[]
}

export type HelmetClientState = Record<keyof HelmetTags, Record<string, string>[]> & {
  title: string
  htmlAttributes: Record<string, string>
  bodyAttributes: Record<string, string>
}

export interface HelmetProps {
  title?: string
  /** `%s` stands for the title. */
  titleTemplate?: string
  /** The title while no other is declared. */
  defaultTitle?: string
  base?: HelmetAttributes
  meta?: readonly HelmetAttributes[]
  link?: readonly HelmetAttributes[]
  script?: readonly HelmetAttributes[]
  style?: readonly HelmetAttributes[]
  noscript?: readonly HelmetAttributes[]
  htmlAttributes?: HelmetAttributes
  bodyAttributes?: HelmetAttributes
  titleAttributes?: HelmetAttributes
  onChangeClientState?: (
    state: HelmetClientState,
    added: Partial<HelmetTags>,
    removed: Partial<HelmetTags>,
  ) => void
  /** Has no effect: the head is always written at commit. */
  defer?: boolean
  /** Has no effect: text is always escaped. */
  encodeSpecialCharacters?: boolean
  /** Has no effect: title and preview tags always come first. */
  prioritizeSeoTags?: boolean
  children?: ReactNode
}

export const LIST_TAGS = ['base', 'meta', 'link', 'script', 'style', 'noscript'] as const

export interface HelmetValues extends Pick<
  HelmetProps,
  'title' | 'titleTemplate' | 'defaultTitle' | 'onChangeClientState'
> {
  titleAttributes: DeclaredTag['attributes']
  tags: DeclaredTag[]
}

function collectChildren(children: ReactNode, found: Record<string, Props[]>): void {
  Children.forEach(children, (child) => {
    if (!isValidElement<Props>(child)) return
    const name = hostName(child)
    if (child.type === Fragment) collectChildren(child.props.children as ReactNode, found)
    else if (name) (found[name] ??= []).push(child.props)
    else {
      throw new Error(
        '[prehead] <Helmet> takes head elements only, and was given a component. Use <HeadContent merge> for components.',
      )
    }
  })
}

/** Reads both of Helmet's forms. As in Helmet, children replace the prop for the same element. */
export function readHelmetProps(props: HelmetProps): HelmetValues {
  const found: Record<string, Props[]> = {}
  collectChildren(props.children, found)
  const titleElement = found.title?.at(-1)
  const lists = {
    ...Object.fromEntries(LIST_TAGS.map((tag) => [tag, found[tag] ?? [props[tag] ?? []].flat()])),
    html: [found.html?.at(-1) ?? props.htmlAttributes],
    body: [found.body?.at(-1) ?? props.bodyAttributes],
  }
  const tags = Object.entries(lists)
    .flatMap(([tag, list]) => list.flatMap((object) => (object ? objectToTag(tag, object) : [])))
    .filter(({ attributes, text }) => text || Object.keys(attributes).length)
  return {
    ...props,
    title: titleElement ? textOf(titleElement.children) : props.title,
    titleAttributes: objectToTag('title', titleElement ?? props.titleAttributes ?? {}).attributes,
    tags,
  }
}
