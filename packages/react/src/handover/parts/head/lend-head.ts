import { intercept } from '../../../client/intercept.ts'
import { restoreAttribute } from '../../../client/restore-roots.ts'
import type { BrowserStore } from '../../../store/browser-store.ts'
import type { PageState } from '../../../store/page-state.ts'

// A captured head is what the app's own code made of index.html's, by means that we cannot see.
// That code is about to run again, so it gets index.html's head back. Visitors and crawlers keep
// the file's title, description and theme until the app has set its own.

const DESCRIPTION = 'meta[name=description]'
const ROOT_PROPERTIES =
  'classList className style dataset lang dir getAttribute setAttribute removeAttribute'

/**
 * Gives a property the file's `text` until the app sets it. The result is for when the visitor
 * leaves the page, or the text is otherwise not needed: it puts index.html's `original` back.
 */
function lend<Name extends string>(
  target: Record<Name, string>,
  name: Name,
  text: string,
  original: string,
): () => boolean {
  let isLent = true
  let wasNoted = false
  let isOver = false
  target[name] = text
  const stop = intercept(
    target,
    [name],
    (real) => ((wasNoted ||= isLent), real()),
    (value) => {
      isLent = false
      if (isOver) stop()
      // An effect's cleanup puts back what it found, which in the plain app is the original.
      return isOver && wasNoted && value === text ? original : value
    },
  )
  return () => {
    const wasLent = isLent
    if (isLent) target[name] = original
    isOver = true
    return wasLent
  }
}

/** Shows `content` as the description, until the app changes that tag or adds its own. */
function lendDescription(content: string): () => void {
  const { head } = document
  const existing = head.querySelector<HTMLMetaElement>(DESCRIPTION)
  const element = existing ?? head.appendChild(document.createElement('meta'))
  element.name = 'description'
  const withdraw = lend(element, 'content', content, element.content)
  const { getAttribute, setAttribute } = Element.prototype
  element.getAttribute = (name) =>
    name === 'content' ? element.content : getAttribute.call(element, name)
  element.setAttribute = (name, value) =>
    name === 'content' ? (element.content = value) : setAttribute.call(element, name, value)

  const giveBack = (): void => {
    observer.disconnect()
    if (withdraw() && !existing) element.remove()
  }
  const observer = new MutationObserver(
    () => head.querySelectorAll(DESCRIPTION).length > 1 && giveBack(),
  )
  observer.observe(head, { childList: true })
  return giveBack
}

/** Keeps each of the file's attributes on `<html>` and `<body>` until other code first turns to it. */
function lendRootAttributes(state: PageState): (() => void)[] {
  const { original = {} } = state
  delete state.original
  return Object.entries(original).map(([root, lent]) => {
    const element = document.querySelector(root) as Element
    // Takes an attribute's name or a property's. With neither, all go back.
    const giveBack = (used?: string): void => {
      for (const [name, value] of Object.entries(lent)) {
        const names = [name, name.replace(/^data-.*/, 'dataset'), `${name}List`, `${name}Name`]
        if (used && !names.includes(used)) continue
        delete lent[name]
        restoreAttribute(element, name, value)
      }
    }
    const stop = intercept(
      element,
      ROOT_PROPERTIES.split(' '),
      (real, property) =>
        property.endsWith('Attribute')
          ? (...given: string[]) => (
              giveBack(given[0]),
              Reflect.apply(real() as () => unknown, element, given)
            )
          : (giveBack(property), real()),
      (value, property) => (giveBack(property), value),
    )
    return () => (stop(), giveBack())
  })
}

/** Gives the app index.html's head back. The result withdraws what is still lent from the file. */
export function lendHead(
  store: BrowserStore,
  templateTitle: string | undefined,
  untilSettled: (() => void)[],
): () => void {
  const { title } = document
  const description = document.querySelector<HTMLMetaElement>(DESCRIPTION)?.content
  untilSettled.push(...lendRootAttributes(store.state))
  store.flush()
  const lent: (() => unknown)[] = [
    ...untilSettled,
    lend(document, 'title', title, templateTitle ?? title),
  ]
  if (description) lent.push(lendDescription(description))
  return () => lent.splice(0).forEach((giveBack) => giveBack())
}
