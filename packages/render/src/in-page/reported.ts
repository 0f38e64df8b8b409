import type { HeadTag } from '@prehead/core'
import { pageFacts, type CaptureChannel, type PageFacts } from '@prehead/react'
import type { SiteDefaults } from '../fill/fill-head.ts'

/** What Prehead's components have said, and the document does not show. */
export interface Reported extends PageFacts {
  siteDefaults?: SiteDefaults | undefined
  /** The tags that they have put in the head, and how many of them are mounted. */
  declared?: { tags: HeadTag[]; count: number }
}

export function readReported({ head, reported }: CaptureChannel): Reported {
  const [shown, declarations] = head ?? [[], []]
  const tags = shown.flatMap(({ tag, attributes, text, foreign }) =>
    foreign ? [] : { tag, attributes, text },
  )
  const count = declarations.filter(({ id, rank }) => id && rank).length
  return { ...reported, ...pageFacts(declarations), declared: { tags, count } }
}
