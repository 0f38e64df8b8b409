import { showExtras } from '../store/after-change.ts'
import { valuesOf, type Declaration, type DeclaredTag } from '../store/declaration.ts'
import { OWNED } from '../store/page-state.ts'
import { rootAttributes } from '../store/root-attributes.ts'
import { LIST_TAGS, type HelmetClientState, type HelmetTags, type HelmetValues } from './props.ts'

const listName = (tag: string): keyof HelmetTags =>
  (tag === 'base' ? 'baseTag' : `${tag}Tags`) as keyof HelmetTags

function byList(elements: Element[]): Partial<HelmetTags> {
  const lists: Record<string, Element[]> = {}
  for (const element of elements) (lists[listName(element.localName)] ??= []).push(element)
  return lists
}

let shownElements: Element[] = []
let shownState = ''

/** Shows `<html>` and `<body>` attributes, then tells the innermost `onChangeClientState`. */
export function afterHelmetChange(tags: DeclaredTag[], declarations: Declaration[]): void {
  showExtras(tags)
  const helmets = valuesOf<HelmetValues>(declarations, 'helmet')
  const report = helmets.findLast((helmet) => helmet.onChangeClientState)?.onChangeClientState
  if (!report) {
    shownState = ''
    return
  }
  const helmetTags = new Set(helmets.flatMap((helmet) => helmet.tags))
  const lists = LIST_TAGS.map((name) => [
    listName(name),
    tags
      .filter((tag) => tag.tag === name && helmetTags.has(tag))
      .map(({ attributes, text }) =>
        text ? { ...attributes, [name === 'style' ? 'cssText' : 'innerHTML']: text } : attributes,
      ),
  ])
  const state = {
    ...Object.fromEntries(lists),
    title: document.title,
    htmlAttributes: rootAttributes(tags, 'html'),
    bodyAttributes: rootAttributes(tags, 'body'),
  } as HelmetClientState
  // A callback that sets state renders the Helmet again, so only real changes are reported.
  const json = JSON.stringify(state)
  if (json === shownState) return
  const before = shownElements
  shownElements = [...document.head.querySelectorAll(`[${OWNED}]`)]
  shownState = json
  report(
    state,
    byList(shownElements.filter((element) => !before.includes(element))),
    byList(before.filter((element) => !shownElements.includes(element))),
  )
}
