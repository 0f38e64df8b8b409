import { runInContext, type Script } from 'node:vm'
import { pageUrl } from '@prehead/core'
import type { PageCapture } from '../browser/capture-page.ts'
import { installProbe, type CaptureWindow, type Probe } from '../browser/in-page/probe.ts'
import { readPage, type PageContent } from '../browser/in-page/read-page.ts'
import { readRouters, type RouterFacts } from '../browser/read-routers.ts'
import { startingDocument } from '../html/make-page.ts'
import type { Job, PageSetup } from '../job.ts'
import { readSiteFile } from '../site-files.ts'
import { VirtualClock, type ClockOptions } from './clock.ts'
import type { Cascade } from './css/cascade.ts'
import { installStyles } from './css/page-styles.ts'
import { installObservers } from './layout/observers.ts'
import { PageLayout, type SizedPlaces } from './layout/page-layout.ts'
import { PageNetwork, type NetworkSetup } from './network.ts'
import { openWindow } from './open-window.ts'
import { doNothing, inert, override, registerPage, type PageWindow } from './page-window.ts'
import { portalElements, reactPropsOf, watchCommits } from './react-tree.ts'
import { PageScripts } from './run-scripts.ts'
import { installBuiltIns } from './stand-ins/built-ins.ts'
import { installDecoding } from './stand-ins/decoding.ts'
import { installIndexedDb } from './stand-ins/indexed-db.ts'
import { announceLoadsIn, installFonts } from './stand-ins/media.ts'
import { installMessages } from './stand-ins/messages.ts'
import { installMotionEvents } from './stand-ins/motion-events.ts'
import { installPlatform } from './stand-ins/platform.ts'
import { installRandom } from './stand-ins/random.ts'
import { installRequests } from './stand-ins/requests.ts'
import { wordsIn } from './text.ts'
import { watchChanges, type Changes } from './watch-changes.ts'

export interface PageInput
  extends Pick<ClockOptions, 'pause' | 'checkTime'>, Pick<NetworkSetup, 'answers'> {
  setup: PageSetup
  job: Job
  app: Script
  sized?: SizedPlaces
  hidesSections?: boolean
}

const STAND_INS = [
  installBuiltIns,
  installPlatform,
  installMessages,
  installRandom,
  installFonts,
  installDecoding,
  installIndexedDb,
]

/** An open dialog locks the page. In a file, nothing would unlock it. */
const LOCKS = /(?:^|(?<=; ))(?:overflow(?:-y)?: hidden|pointer-events: none)(?: !important)?; ?/g

/**
 * The last minute of this hour, so that builds in a row give the same bytes, and what was
 * published a moment ago is in the past. SOURCE_DATE_EPOCH is the usual way to pin it.
 */
function startTime(): number {
  const pinned = Number(process.env.SOURCE_DATE_EPOCH) * 1000
  return pinned || new Date().setUTCMinutes(59, 0, 0)
}

/** The app running at one URL, in a window of its own. */
export class LivePage {
  readonly window: PageWindow
  readonly clock: VirtualClock
  readonly network: PageNetwork
  readonly changes: Changes
  readonly layout: PageLayout
  readonly probe: Probe
  readonly gaps = new Set<string>()
  readonly uncaught: unknown[] = []
  /** The errors that were given to `console.error`. */
  readonly logged: unknown[] = []
  /** What error boundaries caught. */
  readonly caught: unknown[] = []
  readonly readStyles: () => Cascade
  readonly close: () => Promise<void>
  readonly #scripts: PageScripts
  readonly #shell: string
  readonly #setup: PageSetup
  /** Whether the page as last read has CSS in place of measured sizes. */
  hasStandInSizes = false

  constructor({ setup, job, app, pause, checkTime, answers, sized, hidesSections }: PageInput) {
    const onError = (error: unknown): void => void this.uncaught.push(error)
    const console = new Proxy({} as Console, {
      get: (own, name) => Reflect.get(own, name) ?? (name === 'error' ? logError : doNothing),
    })
    const logError = (...parts: unknown[]): void => {
      const error = parts.find((part) => (part as Error | undefined)?.stack)
      if (error) this.logged.push(error)
      noteLogged(error)
    }
    const { window, close } = openWindow(pageUrl(setup.site, job.path), console)
    const clock = new VirtualClock({ now: startTime(), onError, pause, checkTime })
    const page = { window, clock, gaps: this.gaps }
    const noteLogged = watchCommits(page, (error) => this.caught.push(error))
    const ownFile = (url: URL): ReturnType<typeof readSiteFile> => readSiteFile(setup, url, job)
    const readOwn = (url: URL): string | undefined => ownFile(url)?.body.toString()

    this.window = window
    this.clock = clock
    this.close = close
    this.network = new PageNetwork(page, { ...setup, requests: setup.requests, ownFile, answers })
    this.#scripts = new PageScripts({ ...page, app, network: this.network, readOwn, onError })
    this.#setup = setup
    this.#shell = startingDocument(setup, job)

    registerPage(page)
    override(window, { ...clock.globals(), console, reportError: onError })
    window.addEventListener('error', ({ error }) => error && onError(error))
    for (const install of STAND_INS) install(page)
    installRequests(page, this.network)
    this.readStyles = installStyles(window, (href) =>
      URL.canParse(href) ? readOwn(new URL(href)) : undefined,
    )
    this.layout = new PageLayout(page, this.readStyles, sized)
    this.layout.hidesSections = !!hidesSections
    installObservers(page, this.layout)
    this.#evaluate(installProbe, true)
    this.probe = (window as unknown as CaptureWindow).__PREHEAD_CAPTURE__
    window.document.write(this.#shell)
    const followMotion = installMotionEvents(page, this.readStyles)
    this.changes = watchChanges(page, (element) => {
      followMotion(element)
      announceLoadsIn(element)
      // A browser does not run the scripts that React makes.
      if (element.localName === 'script' && !reactPropsOf(element))
        clock.after(1, () => this.#scripts.run(element as HTMLScriptElement))
    })
    // React Router keeps it under `usr`.
    if (job.hasLinkState) window.history.replaceState({ usr: inert() }, '')
    this.#scripts.load()
  }

  get portals(): Element[] {
    return portalElements(this.probe.tree(), this.probe.container())
  }

  readRouter(): Promise<RouterFacts> {
    return readRouters(this.#setup.routerReaders, (code) => runInContext(code, this.window))
  }

  /** The page as it stands. */
  read(): PageContent & Pick<PageCapture, 'finalUrl'> {
    const { layoutStandIns = [] } = this.#setup
    const sizes = layoutStandIns.map((code) => runInContext(code, this.window)).join('')
    const text = sizes + this.layout.containBoxes()
    const content = this.#evaluate(readPage, { shell: this.#shell, wholeBody: false })
    this.hasStandInSizes = !!sizes
    if (text) content.head.push({ tag: 'style', attributes: {}, text })
    for (const root of ['html', 'body'] as const) {
      const attributes = this.#scripts.withoutInlineChanges(root, content[`${root}Attributes`])
      attributes.style &&= attributes.style.replace(LOCKS, '')
      for (const name of ['class', 'style']) if (!attributes[name]) delete attributes[name]
      delete attributes['data-scroll-locked']
      content[`${root}Attributes`] = attributes
    }
    // Inside the container, so that they go when the app takes over.
    for (const portal of this.portals)
      if (wordsIn(portal).length && !/<(?:script|style)\b/i.test(portal.outerHTML))
        content.body += portal.outerHTML
    return { ...content, finalUrl: this.window.location.href }
  }

  #evaluate<T, Argument>(work: (argument: Argument) => T, argument?: Argument): T {
    return runInContext(`(${work})`, this.window)(argument) as T
  }
}
