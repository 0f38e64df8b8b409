import type { HeadFacts } from '../head-facts.ts'
import type { AuditSettings } from '../option.ts'
import type { Flag } from '../rules.ts'

let segmenter: Intl.Segmenter | undefined

/** The length that a reader sees, when it is over the limit. Segmenting is slow, so it comes last. */
function lengthOver(text: string, limit: number): number | undefined {
  if (text.length <= limit) return undefined
  const mayCombine = text.length < limit * 12 && /[\p{M}\u{10000}-\u{10ffff}]/u.test(text)
  const { length } = mayCombine ? [...(segmenter ??= new Intl.Segmenter()).segment(text)] : text
  return length > limit ? length : undefined
}

/** Faults that matter on any page that people open. */
export function checkSingleTags({ titles, canonicals }: HeadFacts, flag: Flag): void {
  if (!titles[0]) flag('title-missing', titles.length ? 'has an empty title' : 'has no title')
  if (titles.length > 1) flag('title-multiple', `has ${titles.length} titles`)
  if (canonicals.length > 1) flag('canonical-multiple', `has ${canonicals.length} canonical links`)
}

/** How the page reads as a search result. */
export function checkSnippet(
  { titles, meta }: HeadFacts,
  { maxTitleLength = 70, maxDescriptionLength = 200 }: AuditSettings,
  flag: Flag,
): void {
  const title = lengthOver(titles[0] ?? '', maxTitleLength)
  if (title) flag('title-too-long', `has a title of ${title} characters, over ${maxTitleLength}`)

  const description = meta.get('description')
  if (!description) return flag('description-missing', 'has no description')
  const length = lengthOver(description, maxDescriptionLength)
  if (length) {
    flag(
      'description-too-long',
      `has a description of ${length} characters, over ${maxDescriptionLength}`,
    )
  }
}
