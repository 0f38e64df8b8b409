import type { LivePage } from './live-page.ts'
import { watchNavigation } from './navigation.ts'
import { override } from './page-window.ts'
import { reactPropsOf } from './react-tree.ts'

const MOST_PRESSES = 300
/** On the page's clock: time to render after a press, and for a way out that is animated first. */
const WAIT_MS = { press: 20, end: 1500 }

type Press = () => void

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

/** Counts the URLs that the page tries to go to, and keeps it where it is. */
function countDestinations({ window }: LivePage): Map<string, number> {
  const counts = new Map<string, number>()
  const note = (target: unknown): void => {
    const url = URL.parse(String(target), window.document.baseURI)?.href
    if (url) counts.set(url, (counts.get(url) ?? 0) + 1)
  }
  // A page that is handed state, which React Router keeps under `usr`, may be nothing without it.
  const go = (state: { usr?: unknown } | null, _title: string, target: unknown): unknown =>
    state?.usr || note(target)
  watchNavigation(window, note)
  override(window.history, { pushState: go, replaceState: go })
  return counts
}

/**
 * The URLs that a page's cards and buttons lead to, and those of the links that they reveal.
 * The page is cut off from the network first, so a press can change nothing outside it.
 */
export async function findClickedUrls(page: LivePage): Promise<string[]> {
  const { window, clock, network } = page
  network.disconnect()
  const destinations = countDestinations(page)
  const links = new Set<string>()
  const presses: Press[] = []
  const seen = new WeakSet<Element>()
  const look = (): void => {
    for (const element of window.document.body.querySelectorAll('*')) {
      if (element.localName === 'a') links.add((element as HTMLAnchorElement).href)
      const press = !seen.has(element) && pressOf(page, element)
      if (press && presses.length < MOST_PRESSES) presses.push(press)
      seen.add(element)
    }
  }

  look()
  // Each is pressed twice, since a URL that is made up on the spot, as for a new order, is no page.
  for (const press of presses) {
    press()
    await clock.run(clock.elapsed + WAIT_MS.press)
    look()
    clock.after(1, press)
    await clock.run(clock.elapsed + WAIT_MS.press)
  }
  await clock.run(clock.elapsed + WAIT_MS.end)
  look()
  const repeated = [...destinations].filter(([, count]) => count > 1).map(([url]) => url)
  return [...links, ...repeated]
}
