// The functions in this folder are sent to the browser as text: each must stand alone.

export interface PageState {
  /** `window.prerenderReady`, when it is a boolean. */
  ready: boolean | undefined
  /** Milliseconds since the DOM last changed or a short timer was pending. */
  quietFor: number
  /** The app has put nothing in its root. */
  empty: boolean
}

export interface Probe {
  state(): PageState
  /** The element that React renders into. */
  container(): Element
}

export type CaptureWindow = Window & {
  __PREHEAD_CAPTURE__: unknown
  __PREHEAD_PROBE__: Probe
  prerenderReady?: unknown
}

/** Runs before any of the page's own scripts. */
export function preparePage(): void {
  // Longer timers are for toasts and polling, not for the first content.
  const SHORT_TIMER_MS = 2000
  const page = window as unknown as CaptureWindow
  const now = performance.now.bind(performance)
  const timers = new Set<unknown>()
  let changed = now()

  page.__PREHEAD_CAPTURE__ = {}
  navigator.sendBeacon = () => true
  page.open = () => null

  const { setTimeout: start, clearTimeout: cancel } = page
  page.setTimeout = (handler, delay, ...rest): number => {
    if (typeof handler !== 'function' || Number(delay) > SHORT_TIMER_MS)
      return start(handler, delay, ...rest)
    const id = start(() => {
      timers.delete(id)
      changed = now()
      handler.apply(page, rest)
    }, delay)
    timers.add(id)
    return id
  }
  page.clearTimeout = (id): void => {
    timers.delete(id)
    cancel(id)
  }
  new MutationObserver(() => (changed = now())).observe(document, {
    subtree: true,
    childList: true,
    characterData: true,
    attributes: true,
  })

  function container(): Element {
    const roots = [...document.querySelectorAll('body, body > *, body > * > *, body [id]')].filter(
      (element) => Object.keys(element).some((key) => key.startsWith('__reactContainer$')),
    )
    // Widgets such as toasts mount small roots of their own.
    roots.sort((a, b) => b.innerHTML.length - a.innerHTML.length)
    return roots[0] ?? document.querySelector('#root, #app') ?? document.body
  }

  page.__PREHEAD_PROBE__ = {
    container,
    state() {
      const root = document.readyState === 'loading' ? undefined : container()
      return {
        ready: typeof page.prerenderReady === 'boolean' ? page.prerenderReady : undefined,
        quietFor: timers.size || !root ? 0 : now() - changed,
        empty: ![...(root?.childNodes ?? [])].some((node) =>
          node instanceof Element
            ? !node.matches('script, noscript')
            : node instanceof Text && node.data.trim(),
        ),
      }
    },
  }
}
