/** Leads from the elements of one render of a page to those of another. */
export interface Twins {
  /** The element in the same place, whatever it says now. */
  counterparts: { get(element: Element): Element | undefined }
  /** The element that is beyond doubt the same field or button. */
  same(element: Element): Element | undefined
}

export const FIELD = 'input,select,textarea,[contenteditable]:not([contenteditable=false])'

/** What a visitor knows an element by. Ids are no use, as `useId` gives others on a fresh mount. */
function signatureOf(element: Element): string {
  const { localName, type, name, value, ariaLabel, textContent } = element as HTMLInputElement
  return element.matches(FIELD)
    ? [localName, type, name?.trim(), type === 'radio' && value].join()
    : [localName, ariaLabel, textContent].join()
}

/** From the closest likeness to the loosest. */
const KEYS: ((element: Element) => string)[] = [
  (element) => signatureOf(element) + element.getAttribute('class'),
  signatureOf,
  (element) => element.localName + element.getAttribute('class'),
  (element) => element.localName,
]
/** The keys from here on leave out what an element says. */
const FIRST_LOOSE_KEY = 2

/** Pairs the elements under `from` with those under `to`, which may have more, fewer or others. */
export function findTwins(from: Element, to: Element): Twins {
  const counterparts = new Map<Element, Element>()
  // One of several cards whose text has changed may be another product's.
  const doubtful = new Set<Element>()
  const paired = new Set<Element>()

  function pairChildren(parent: Element, twin: Element): void {
    const free = new Set(twin.children)
    KEYS.forEach((keyOf, looseness) => {
      const groups = new Map<string, Element[]>()
      for (const child of free) {
        const key = keyOf(child)
        if (!groups.get(key)?.push(child)) groups.set(key, [child])
      }
      for (const child of parent.children) {
        const group = counterparts.has(child) ? undefined : groups.get(keyOf(child))
        const match = group?.find((other) => free.delete(other))
        if (!group || !match) continue
        counterparts.set(child, match)
        if (doubtful.has(parent) || (looseness >= FIRST_LOOSE_KEY && group.length > 1))
          doubtful.add(child)
      }
    })
  }

  /** Only a few elements are asked for, so only their branches are paired. */
  function twinOf(element: Element): Element | undefined {
    if (element === from) return to
    const parent = element.parentElement
    const twin = parent && twinOf(parent)
    if (parent && twin && paired.size < paired.add(parent).size) pairChildren(parent, twin)
    return counterparts.get(element)
  }

  return {
    counterparts: { get: twinOf },
    same(element) {
      const signature = signatureOf(element)
      const isAlike = (other: Element): boolean => signatureOf(other) === signature
      const twin = twinOf(element)
      if (twin && isAlike(twin) && (!doubtful.has(element) || element.matches(FIELD))) return twin
      const [before, after] = [from, to].map((root) =>
        [...root.getElementsByTagName(element.localName)].filter(isAlike),
      )
      return before?.length === 1 && after?.length === 1 ? after[0] : undefined
    },
  }
}
