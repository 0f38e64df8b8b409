import { doNothing, inert, override, type EmulatedPage } from '../page-window.ts'

export const USER_AGENT =
  'Mozilla/5.0 (X11; Linux x86_64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/140.0.0.0 Safari/537.36'

/** Node's own, which follow the standards more closely and work with one another. */
const FROM_NODE = {
  AbortController,
  ArrayBuffer,
  Uint8Array,
  Headers,
  ReadableStream,
  WritableStream,
  TransformStream,
  TextDecoderStream,
  TextEncoderStream,
  structuredClone,
}

/** Registering succeeds, so that an app which waits for it mounts. No worker runs. */
function serviceWorkers({ window, gaps }: EmulatedPage): object {
  const target = (own: object): object => Object.assign(new window.EventTarget(), own)
  const registration = target({
    scope: window.location.origin,
    installing: null,
    waiting: null,
    active: target({ state: 'activated', scriptURL: '', postMessage: doNothing }),
    update: async () => {},
    unregister: async () => true,
    pushManager: { getSubscription: async () => null },
  })
  return target({
    controller: null,
    ready: Promise.resolve(registration),
    register: async () => (gaps.add('a service worker'), registration),
    getRegistration: async () => undefined,
    getRegistrations: async () => [],
  })
}

/** A first visit finds nothing in the cache, and what it puts there is for the next. */
function emptyCaches(): object {
  const nothing = async (): Promise<undefined> => undefined
  const no = async (): Promise<boolean> => false
  const none = async (): Promise<never[]> => []
  const lookups = { match: nothing, keys: none, delete: no }
  const cache = { ...lookups, matchAll: none, put: nothing, add: nothing, addAll: nothing }
  return { ...lookups, has: no, open: async () => cache }
}

function timing({ window, clock }: EmulatedPage): object {
  return {
    performance: {
      timeOrigin: window.Date.now(),
      now: () => clock.performanceTime,
      timing: {},
      navigation: { type: 0 },
      ...Object.fromEntries([
        ...['mark', 'measure', 'clearMarks', 'clearMeasures'].map((name) => [name, doNothing]),
        ...['', 'ByName'].map((by) => [`getEntries${by}`, () => []]),
      ]),
      getEntriesByType: (type: string) =>
        type === 'navigation' ? [{ entryType: type, type: 'navigate' }] : [],
    },
    PerformanceObserver: inert({ supportedEntryTypes: [] }),
    AbortSignal: new Proxy(AbortSignal, {
      get(target, name) {
        if (name !== 'timeout') return Reflect.get(target, name)
        return (delay: number) => {
          const controller = new AbortController()
          clock.after(delay, () => controller.abort(new DOMException('Timed out', 'TimeoutError')))
          return controller.signal
        }
      },
    }),
  }
}

/** The rest of what apps expect of a desktop browser on a first visit. */
export function installPlatform(page: EmulatedPage): void {
  const { window, clock } = page
  const refuseLocation = (_found: unknown, refused?: (error: object) => void): number =>
    clock.after(1, () => refused?.({ code: 1, PERMISSION_DENIED: 1, message: 'Denied' }))
  override(window, {
    ...FROM_NODE,
    ...timing(page),
    Buffer: undefined,
    isSecureContext: true,
    origin: window.location.origin,
    caches: emptyCaches(),
    BroadcastChannel: class extends window.EventTarget {
      postMessage = doNothing
      close = doNothing
    },
    AudioContext: inert({ state: 'suspended', resume: async () => {}, close: async () => {} }),
    speechSynthesis: inert({ getVoices: () => [] }),
    SpeechSynthesisUtterance: class extends window.EventTarget {},
    // Without it, core-js takes Promise for broken, and replaces it with one that has fewer methods.
    PromiseRejectionEvent: class extends window.Event {},
    Path2D: inert(),
    WebGLRenderingContext: class {},
    WebGL2RenderingContext: class {},
    CanvasRenderingContext2D: class {},
    Notification: inert({ permission: 'default', requestPermission: async () => 'default' }),
    alert: doNothing,
    confirm: () => false,
    prompt: () => null,
    print: doNothing,
  })
  override(window.navigator, {
    userAgent: USER_AGENT,
    appVersion: USER_AGENT.slice('Mozilla/'.length),
    platform: 'Linux x86_64',
    vendor: 'Google Inc.',
    webdriver: false,
    deviceMemory: 8,
    pdfViewerEnabled: true,
    serviceWorker: serviceWorkers(page),
    locks: undefined,
    storage: {
      estimate: async () => ({ quota: 2 ** 30, usage: 0 }),
      persist: async () => false,
      persisted: async () => false,
    },
    permissions: {
      query: async () => Object.assign(new window.EventTarget(), { state: 'prompt' }),
    },
    mediaDevices: Object.assign(new window.EventTarget(), {
      enumerateDevices: async () => [],
      // The visitor has yet to answer.
      getUserMedia: () => new Promise(doNothing),
    }),
    geolocation: {
      getCurrentPosition: refuseLocation,
      watchPosition: refuseLocation,
      clearWatch: doNothing,
    },
  })
}
