import { tagToHtml, type HeadTag } from '@prehead/core'
import { OWNED } from '../store/page-state.ts'

/** A tag as HTML, marked so that the browser's store takes it over. The title is always the store's. */
export function ownedTagToHtml(tag: HeadTag): string {
  return tagToHtml(tag, tag.tag === 'title' ? '' : ` ${OWNED}=""`)
}
