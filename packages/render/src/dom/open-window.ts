import { runInContext } from 'node:vm'
import { keepCssAsWritten } from './css/page-styles.ts'
import { HappyWindow, PropertySymbol } from './happy-dom.ts'
import { standInForLayout } from './layout/stand-ins.ts'
import { doNothing, override, VIEWPORT, type PageWindow } from './page-window.ts'
import { standInForAnimations } from './stand-ins/animations.ts'
import { standInForCanvas } from './stand-ins/canvas.ts'
import { standInForFrames } from './stand-ins/frames.ts'
import { completeElements, completeWindow } from './stand-ins/interfaces.ts'
import { standInForMedia } from './stand-ins/media.ts'
import { noteMotionListeners } from './stand-ins/motion-events.ts'

const SHARED_CLASSES = [
  'Node',
  'Element',
  'HTMLElement',
  'HTMLCanvasElement',
  'HTMLImageElement',
  'HTMLInputElement',
  'Event',
  'History',
  'Storage',
] as const

let restoreClasses: (() => void) | undefined

/** happy-dom would answer each of these elements with an error event. */
function leaveLoadingToUs(window: PageWindow): void {
  const { HTMLLinkElement, HTMLScriptElement, HTMLIFrameElement, HTMLElement } = window
  const { connectedToDocument, onSetAttribute, onRemoveAttribute } = PropertySymbol
  for (const { prototype } of [HTMLLinkElement, HTMLScriptElement, HTMLIFrameElement]) {
    for (const hook of [connectedToDocument, onSetAttribute, onRemoveAttribute])
      override(prototype, { [hook]: Reflect.get(HTMLElement.prototype, hook) })
  }
}

/** happy-dom shares its classes among windows, so one page's patches would reach the next and keep it alive. */
function prepareClasses(window: PageWindow): () => void {
  keepCssAsWritten(window)
  standInForLayout(window)
  standInForCanvas(window)
  standInForAnimations(window)
  standInForMedia(window)
  standInForFrames(window)
  noteMotionListeners(window)
  completeElements(window)
  leaveLoadingToUs(window)
  const saved = [
    Object.getPrototypeOf(window.Node.prototype) as object,
    ...SHARED_CLASSES.map((name) => window[name].prototype as object),
  ].map((prototype) => [prototype, Object.getOwnPropertyDescriptors(prototype)] as const)
  return () => {
    for (const [prototype, descriptors] of saved) {
      for (const name of Object.getOwnPropertyNames(prototype)) {
        const [before, now] = [descriptors[name], Object.getOwnPropertyDescriptor(prototype, name)]
        if (!before) Reflect.deleteProperty(prototype, name)
        else if (before.value !== now?.value || before.get !== now?.get || before.set !== now?.set)
          Reflect.defineProperty(prototype, name, before)
      }
    }
  }
}

function refuse(): never {
  throw new TypeError('Failed to fetch')
}

export interface OpenWindow {
  window: PageWindow
  close(): Promise<void>
}

/** A window with a realm of its own. It loads nothing, runs no script and goes nowhere by itself. */
export function openWindow(url: string, console: Console): OpenWindow {
  const happy = new HappyWindow({
    url,
    ...VIEWPORT,
    console,
    settings: {
      navigation: {
        disableMainFrameNavigation: true,
        disableChildFrameNavigation: true,
        disableChildPageNavigation: true,
        disableFallbackToSetURL: true,
      },
      fetch: { interceptor: { beforeAsyncRequest: refuse, beforeSyncRequest: refuse } },
    },
  })
  // The load event is ours to send, after the page's scripts.
  happy[PropertySymbol.readyStateManager].startTask()
  const window = happy as unknown as PageWindow
  restoreClasses ??= prepareClasses(window)
  // Code in the window sees its global object, and not the one that happy-dom made it from.
  const global: unknown = runInContext('this', window)
  override(window.document, { defaultView: global })
  completeWindow(window, global)
  override(window.history, { back: doNothing, forward: doNothing, go: doNothing })
  return {
    window,
    async close() {
      await happy.happyDOM.close()
      restoreClasses?.()
    },
  }
}
