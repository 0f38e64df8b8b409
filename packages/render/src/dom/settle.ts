import type { CaptureWindow } from '../browser/in-page/probe.ts'
import type { LivePage } from './live-page.ts'
import { watchNavigation } from './navigation.ts'
import { textsIn, without, wordsIn, wordsOf } from './text.ts'

/** A page is read at this time on its clock. What comes later is a pop-up or a slide show. */
const SETTLED_MS = 5000
/** Unless it turns out to have far more to read by now, and so was a splash screen. */
const LAST_LOOK_MS = 10_000
/** Enough for the usual retries. */
const AFTER_FAILURE_MS = 8000
/** A page that has not retried by then has said what it will. */
const FIRST_RETRY_MS = 2200
const READY_MS = 60_000
/** A page that has been readable this long before it navigates is a page, and not a redirect. */
const READ_BEFORE_LEAVING = { ms: 2000, words: 20 }
/** Up to this many words in response to a failed request are its error message. More are content. */
const MESSAGE_WORDS = 25

type Reading = ReturnType<LivePage['read']>

export interface Settled extends Reading {
  /** The words that the page showed for a failed request, which were left out. */
  message?: string | undefined
  /** The page was no error page until its requests failed. */
  wasSound?: boolean
  /** The document has moved on since this was read. */
  isOutdated?: boolean
}

/** An entrance animation has yet to fade in what fails this. */
const isShown = (element: Element): boolean =>
  !/(?:^|;)\s*opacity:\s*0/.test(element.getAttribute('style') ?? '')

/** Lets the held failures happen, and takes what the page says about them out of it. */
async function readAfterFailures(page: LivePage, hasLeft: () => boolean): Promise<Settled> {
  const { clock, changes, network, window } = page
  const texts = (): Text[] =>
    textsIn(window.document.body, (element) => !changes.isAnimated(element))
  const before = { texts: textsIn(window.document.body).map(({ data }) => data), ...page.read() }
  const router = await page.readRouter()
  const faults = [
    router.error,
    router.status,
    before.status,
    before.reported.status,
    page.caught[0],
  ]
  const wasSound = faults.every((fault) => fault === undefined)
  network.releaseFailures()
  const { failedAttempts } = network
  const releasedAt = clock.elapsed
  await clock.run(releasedAt + FIRST_RETRY_MS, hasLeft)
  // Waiting longer than needed lets a slide show move on, and its words would pass for the message.
  const isWaiting = wordsIn(window.document.body, isShown).length < MESSAGE_WORDS
  if (isWaiting || network.failedAttempts > failedAttempts)
    await clock.run(releasedAt + AFTER_FAILURE_MS, hasLeft)

  const added = without(texts(), before.texts, ({ data }) => data)
  const words = added.flatMap(({ data }) => wordsOf(data))
  if (words.length > MESSAGE_WORDS || window.location.href !== before.finalUrl)
    return { ...page.read(), wasSound }
  const message = added
    .map(({ data }) => data.trim())
    .join(' ')
    .trim()
  for (const text of added) text.data = ''
  // An error's title, noindex or status must not outlast the error either.
  const { head, reported, status, headers } = before
  const { status: _, ...after } = page.read()
  const styles = after.head.filter(({ tag }) => tag === 'style')
  return {
    ...after,
    head: [...head.filter(({ tag }) => tag !== 'style'), ...styles],
    reported,
    headers,
    ...(status && { status }),
    message: message || undefined,
    wasSound,
  }
}

/** Runs a page until it has come to rest, and reads it. */
export async function settle(page: LivePage): Promise<Settled> {
  const { clock, network, probe } = page
  const window = page.window as unknown as CaptureWindow
  const wordCount = (): number => wordsIn(probe.container()).length
  let final: Settled | undefined
  const hasLeft = (): boolean => !!final
  watchNavigation(page.window, (url, isDocument) => {
    if (final) return
    const wasRead =
      clock.elapsed >= READ_BEFORE_LEAVING.ms &&
      network.failed.length === 0 &&
      wordCount() >= READ_BEFORE_LEAVING.words
    if (wasRead) final = { ...page.read(), isOutdated: !isDocument }
    else if (isDocument) final = { ...page.read(), finalUrl: url }
  })

  await clock.run(SETTLED_MS, hasLeft)
  await clock.run(READY_MS, () => hasLeft() || window.prerenderReady !== false)
  if (final) return final
  if (network.holdsFailures) {
    const settled = await readAfterFailures(page, hasLeft)
    return final ?? settled
  }

  const first = page.read()
  if (clock.isIdle || clock.elapsed >= LAST_LOOK_MS) return first
  const counts = (): number[] => [wordCount(), wordsIn(probe.container(), isShown).length]
  const enough = counts().map((count) => count * 1.5 + 10)
  await clock.run(LAST_LOOK_MS, hasLeft)
  const late = final as Settled | undefined
  if (late) return late.finalUrl === first.finalUrl ? { ...first, isOutdated: true } : late
  if (network.holdsFailures && wordCount() < MESSAGE_WORDS) return readAfterFailures(page, hasLeft)
  return counts().some((count, index) => count > enough[index]!) ? page.read() : first
}
