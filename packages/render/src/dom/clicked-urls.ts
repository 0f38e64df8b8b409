import type { LivePage } from './live-page.ts'
import { watchNavigation } from './navigation.ts'
import { override } from './page-window.ts'
import { reactPropsOf } from './react-tree.ts'

/** A control is pressed again for as long as it reveals more, as "Next page" does. */
const MOST = { controls: 300, repeats: 50 }
/** On the page's clock: time to render after a press, and for a way out that is animated first. */
const WAIT_MS = { press: 20, end: 1500 }

type Press = () => void

interface Control {
  element: Element
  press: Press
}

/** The handler is called, and no event sent, since an earlier press may have taken its element away. */
function pressOf({ window }: LivePage, element: Element): Press | undefined {
  const { onClick, onDoubleClick, disabled } = reactPropsOf(element) ?? {}
  const handler = onClick ?? onDoubleClick
  if (typeof handler !== 'function' || disabled || element.closest('a[href]')) return undefined
  return () => {
    const event = new window.MouseEvent('click', { bubbles: true, cancelable: true })
    override(event, { target: element, currentTarget: element, nativeEvent: event })
    try {
      handler(event)
    } catch {
      // It then leads nowhere, which is all that is asked of it.
    }
  }
}

/** Counts the URLs that the page tries to go to, and keeps it on its path. */
function countDestinations({ window }: LivePage): Map<string, number> {
  const { history, location, document } = window
  const counts = new Map<string, number>()
  const note = (url: string): void => void counts.set(url, (counts.get(url) ?? 0) + 1)
  watchNavigation(window, note)
  const stay = history.replaceState.bind(history)
  function go(state: { usr?: unknown } | null, _title: string, target?: string | URL): void {
    const url = new URL(target ?? location.href, document.baseURI)
    if (url.pathname === location.pathname) return stay(state, '', url)
    // A page that is handed state, which React Router keeps under `usr`, may be nothing without it.
    if (!state?.usr) note(url.href)
    // React Router's data routers show the next page whatever the URL is, unless they get this error.
    if (state?.usr !== undefined) throw new window.DOMException('Kept in place', 'DataCloneError')
  }
  override(history, { pushState: go, replaceState: go })
  return counts
}

/** What a page has shown so far that can be followed or pressed. */
class Controls {
  readonly links = new Set<string>()
  /** Those that have not had their turn. */
  readonly waiting: Control[] = []
  readonly #page: LivePage
  readonly #labels = new Set<string>()
  readonly #known = new WeakMap<Element, string>()

  constructor(page: LivePage) {
    this.#page = page
  }

  /** Whether the page shows a link or a label that it has not shown before. */
  look(): boolean {
    const before = this.links.size + this.#labels.size
    for (const element of this.#page.window.document.body.querySelectorAll('*')) {
      if (element.localName === 'a') this.links.add((element as HTMLAnchorElement).href)
      const press = pressOf(this.#page, element)
      if (!press) continue
      // React gives a card's element to another card, but a count on a button is the same button.
      const label = element.textContent
      const words = label.replace(/\d+/g, '')
      if (this.#known.get(element) === words) continue
      this.#known.set(element, words)
      this.#labels.add(label)
      this.waiting.push({ element, press })
    }
    return this.links.size + this.#labels.size > before
  }
}

/**
 * The URLs that a page's cards and buttons lead to, and those of the links that they reveal.
 * The page is cut off from the network first, so a press can change nothing outside it.
 */
export async function findClickedUrls(page: LivePage): Promise<string[]> {
  const { clock, network } = page
  network.disconnect()
  const destinations = countDestinations(page)
  const controls = new Controls(page)
  const reveals = async (press: Press): Promise<boolean> => {
    clock.after(1, press)
    await clock.run(clock.elapsed + WAIT_MS.press)
    return controls.look()
  }

  controls.look()
  // "Load more" is below a list, and must have its turn before a filter above it narrows the list.
  controls.waiting.reverse()
  for (let turn = 0; turn < MOST.controls && controls.waiting.length; turn++) {
    const { element, press } = controls.waiting.shift() as Control
    let isFruitful = await reveals(press)
    for (let count = 0; isFruitful && count < MOST.repeats; count++) {
      const again = element.isConnected && pressOf(page, element)
      isFruitful = !!again && (await reveals(again))
    }
    // A URL that is made up on the spot, as for a new order, is no page, so each must come twice.
    await reveals(press)
  }
  await clock.run(clock.elapsed + WAIT_MS.end)
  controls.look()
  const repeated = [...destinations].filter(([, count]) => count > 1).map(([url]) => url)
  return [...controls.links, ...repeated]
}
