import { doNothing, override, VIEWPORT, type PageWindow } from '../page-window.ts'

// Parts of the standard DOM that happy-dom lacks, found by listing both in Chromium and in it.

/** happy-dom gives each window subclasses of these, of which its own nodes are no instances. */
const SUBCLASSED = ['EventTarget', 'DocumentFragment', 'Text', 'Comment'] as const

/** Libraries name these only to test a value with `instanceof`. */
const ONLY_NAMED =
  'CSSAnimation CSSTransition DOMStringMap ElementInternals MathMLElement Performance ResizeObserverEntry SVGAElement SVGTextContentElement StyleSheet TouchList VisualViewport'

const reflected = (name: string): PropertyDescriptor => ({
  configurable: true,
  get(this: Element) {
    return this.getAttribute(name) ?? ''
  },
  set(this: Element, value: string) {
    this.setAttribute(name, value)
  },
})

/** Once for the element classes. */
export function completeElements({ HTMLElement, HTMLVideoElement, SVGElement }: PageWindow): void {
  Object.defineProperty(HTMLVideoElement.prototype, 'poster', reflected('poster'))
  override(HTMLVideoElement.prototype, { videoWidth: 1, videoHeight: 1 })
  override(SVGElement.prototype, { clientWidth: 0, clientHeight: 0 })
  override(HTMLElement.prototype, { showPopover: doNothing, hidePopover: doNothing })
  // Apps take an element that has it for a phone's.
  Reflect.deleteProperty(HTMLElement.prototype, 'ontouchstart')
}

function widenInstanceOf(type: object, isInstance: (value: object) => boolean): void {
  Object.defineProperty(type, Symbol.hasInstance, {
    // The app's own subclasses inherit this.
    value(this: object, value: unknown) {
      return this === type
        ? isInstance(Object(value))
        : Function.prototype[Symbol.hasInstance].call(this, value)
    },
  })
}

/** happy-dom throws on `delete sessionStorage.name` when there is no such item. */
const withDelete = (storage: Storage): Storage =>
  new Proxy(storage, { deleteProperty: (_own, name) => (storage.removeItem(String(name)), true) })

function completeDocument({ document }: PageWindow): void {
  override(document, {
    compatMode: 'CSS1Compat',
    fullscreenElement: null,
    elementsFromPoint: () => [],
    getAnimations: () => [],
    execCommand: () => false,
    queryCommandSupported: () => false,
    get images() {
      return document.getElementsByTagName('img')
    },
    get dir() {
      return document.documentElement.getAttribute('dir') ?? ''
    },
    set dir(value: string) {
      document.documentElement.setAttribute('dir', value)
    },
  })
}

/** For each window. `global` is what the page's code sees as `window`. */
export function completeWindow(window: PageWindow, global: unknown): void {
  const { document } = window
  const isWindow = (value: unknown): boolean => value === global || value === window
  override(window, {
    ...Object.fromEntries(ONLY_NAMED.split(' ').map((name) => [name, class {}])),
    Window: class Window {},
    // A function, since apps call it with `new`.
    Option: function (text = '', value?: string) {
      const option = Object.assign(document.createElement('option'), { textContent: text })
      if (value !== undefined) option.setAttribute('value', value)
      return option
    },
    localStorage: withDelete(window.localStorage),
    sessionStorage: withDelete(window.sessionStorage),
    DOMTokenList: document.documentElement.classList.constructor,
    MediaQueryList: window.matchMedia('all').constructor,
  })
  widenInstanceOf(window.Window, isWindow)
  widenInstanceOf(window.Document, (value) => (value as Node).nodeType === document.nodeType)
  for (const name of SUBCLASSED) {
    const shared = Object.getPrototypeOf(window[name]) as typeof Object
    const isAlso = name === 'EventTarget' ? isWindow : () => false
    widenInstanceOf(window[name], (value) => value instanceof shared || isAlso(value))
  }
  override(window.screen, {
    orientation: Object.assign(new window.EventTarget(), { type: 'landscape-primary', angle: 0 }),
    ...VIEWPORT,
    availWidth: VIEWPORT.width,
    availHeight: VIEWPORT.height,
  })
  completeDocument(window)
}
