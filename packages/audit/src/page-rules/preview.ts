import type { HeadFacts } from '../head-facts.ts'
import type { Flag } from '../rules.ts'
import { shown } from '../text.ts'

/** Facebook shows nothing smaller. */
export const MIN_IMAGE_SIDE = 200
/** Slack reads the least of a page. */
const BYTES_READ = 32 * 1024

export function isAbsolute(href: string): boolean {
  return /^https?:\/\/[^/]/i.test(href)
}

export function checkPreviewTags(head: HeadFacts, previewEnd: number, flag: Flag): void {
  for (const image of head.previewImages) {
    if (!isAbsolute(image)) flag('preview-image-relative', `has the preview image ${shown(image)}`)
  }
  if (previewEnd > BYTES_READ) {
    const depth = Math.ceil(previewEnd / 1024)
    flag('preview-too-deep', `has preview tags ${depth} kB into the file; Slack reads 32 kB`)
  }
}

/** For an image on another host, the size that the page states is all there is to go by. */
export function checkStatedSize({ meta }: HeadFacts, flag: Flag): void {
  const width = Number(meta.get('og:image:width'))
  const height = Number(meta.get('og:image:height'))
  if (Math.min(width, height) < MIN_IMAGE_SIDE) {
    flag('preview-image-small', `states that its preview image is ${width}×${height}`)
  }
}
