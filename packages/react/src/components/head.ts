import type { ReactElement, ReactNode } from 'react'
import { OUTLET_TIER } from '../store/declaration.ts'
import { useDeclaration } from '../store/use-declaration.ts'
import { useBlock } from './block.ts'
import { textOf } from './element-to-tag.ts'

export interface PageTitleProps {
  /** Any mix of text and values. While it is empty, the title it covers stays. */
  children?: ReactNode
}

/**
 * Sets the document's title while it is mounted. The last one rendered wins.
 * @example <PageTitle>{count} unread</PageTitle>
 */
export function PageTitle({ children }: PageTitleProps): null {
  const text = textOf(children)
  useDeclaration({ tags: text ? [{ tag: 'title', attributes: {}, text }] : [] })
  return null
}

export interface HeadContentProps {
  /** Combine with the other blocks tag by tag. Of plain blocks, only the last counts. */
  merge?: boolean
  /** Head elements, and components that return them. */
  children?: ReactNode
}

/**
 * Puts its children in the head while it is mounted.
 * @example <HeadContent><meta name="description" content={summary} /></HeadContent>
 */
export function HeadContent({ merge, children }: HeadContentProps): ReactElement {
  return useBlock(children, { plain: !merge })
}

export interface HeadOutletProps {
  /** Wraps every title but the defaults. `%s` stands for the title. */
  titleTemplate?: string
  /** The defaults: they beat index.html, and every other declaration beats them. */
  children?: ReactNode
}

/**
 * Holds the site's default head. Render one, anywhere in the tree.
 * @example <HeadOutlet titleTemplate="%s | Shop"><title>Shop</title></HeadOutlet>
 */
export function HeadOutlet({ titleTemplate, children }: HeadOutletProps): ReactElement {
  return useBlock(children, { titleTemplate }, OUTLET_TIER)
}
