import { identity } from '@prehead/core'
import { readElement } from '../store/document-head.ts'
import { CAPTURED_STYLE, FOREIGN } from '../store/page-state.ts'
import { releaseHead } from './hold-head.ts'

/** What has to end when the app has settled. */
export const untilSettled: (() => void)[] = []

/** Removes the head tags that React or a real Helmet wrote into the file, and has not taken over. */
export function removeForeignTags(): void {
  for (const element of document.head.querySelectorAll(`[${FOREIGN}]`)) {
    if (identity(readElement(element)) && !Object.keys(element).length) element.remove()
  }
}

/** Removes what only the file's HTML needed, now that the app has made its own. */
export function dropFileLeftovers(): void {
  for (const element of document.querySelectorAll(`[${CAPTURED_STYLE}]`)) element.remove()
  for (const giveBack of untilSettled.splice(0)) giveBack()
  removeForeignTags()
  releaseHead()
}
