import { readablePath } from '@prehead/core'
import { compareWithNode } from '../choice/compare.ts'
import { fromCapture, withDestination } from '../html/from-capture.ts'
import { makePage } from '../html/make-page.ts'
import { deliver } from '../html/write-page.ts'
import type { Outcome } from '../job.ts'
import { findClickedUrls } from './clicked-urls.ts'
import { failureOf, warningOfOtherRoots, warningOfSurvivedError } from './failures.ts'
import { contentOf, findWaitingBoxes, type Waiting } from './layout/waiting-boxes.ts'
import { LivePage, type PageInput } from './live-page.ts'
import { settle } from './settle.ts'

const NEEDS_LAYOUT =
  "draws some of its content to fit a measured size, which the emulated DOM could not give it. For its file to have that content, give it render: 'browser' in routes."

interface Visit {
  outcome: Outcome
  /** Whether the window still shows the page. */
  hasStayed: boolean
}

async function visit({ setup, job }: PageInput, page: LivePage): Promise<Visit> {
  const { message, wasSound, isOutdated, ...content } = await settle(page)
  const router = await page.readRouter()
  const { failed, declined, refused } = page.network
  const capture = withDestination(setup.site, job.path, {
    // The router has moved on with the page, and only its table still holds.
    ...(isOutdated ? { routes: router.routes } : router),
    ...content,
    failedRequests: failed.length ? failed : undefined,
    refused: refused.size ? [...refused] : undefined,
  })
  const failure = capture.location ? undefined : failureOf(page, router)
  const outcome: Outcome = makePage(setup, job, fromCapture(setup, job, capture))
  outcome.failure = failure
  if (wasSound && failed.length && (failure || outcome.record.status >= 400))
    outcome.needsItsData = true
  if (!failure && !capture.location)
    outcome.shortfall = warningOfSurvivedError(page) ?? warningOfOtherRoots(page)
  outcome.declinedRequests = declined.length ? declined : undefined
  if (message)
    outcome.warnings.push(
      `${readablePath(job.path)} showed "${message.slice(0, 80)}" for a request that failed or was not sent. Those words are not in its file.`,
    )
  const hasStayed = !capture.location && !isOutdated
  if (job.nodeRender && hasStayed)
    outcome.comparison = compareWithNode(page, setup, job.nodeRender, capture)
  return { outcome, hasStayed }
}

type OnOpen = (page: LivePage) => void

async function withPage<T>(
  input: PageInput,
  onOpen: OnOpen,
  work: (page: LivePage) => Promise<T>,
): Promise<T> {
  const page = new LivePage(input)
  onOpen(page)
  try {
    return await work(page)
  } finally {
    await page.close()
  }
}

/** The page once more, with sizes for the boxes that wait for one. Nothing unless that is the better page. */
function renderSized(
  input: PageInput,
  onOpen: OnOpen,
  { sized, content }: Waiting,
): Promise<Outcome | undefined> {
  return withPage({ ...input, sized }, onOpen, async (page) => {
    const { outcome, hasStayed } = await visit(input, page)
    return hasStayed && !outcome.failure && contentOf(page) > content ? outcome : undefined
  })
}

/** A page that writes the section in view into its URL is no redirect. Nothing if it leaves all the same. */
function renderUnscrolled(input: PageInput, onOpen: OnOpen): Promise<Outcome | undefined> {
  return withPage({ ...input, hidesSections: true }, onOpen, async (page) => {
    const { outcome, hasStayed } = await visit(input, page)
    return hasStayed && !outcome.failure ? outcome : undefined
  })
}

/** Runs the client bundle at one URL. `onOpen` gets each page before any of its code has run. */
export async function renderPage(given: PageInput, onOpen: OnOpen): Promise<Outcome> {
  const { setup, job } = given
  const input = { ...given, answers: new Map() }
  const {
    outcome: first,
    waiting,
    mayFollowScrolling,
  } = await withPage(input, onOpen, async (page) => {
    const { outcome, hasStayed } = await visit(input, page)
    if (!hasStayed)
      return {
        outcome,
        mayFollowScrolling: !!outcome.record.location && page.layout.hasShownSections,
      }
    if (outcome.failure) return { outcome }
    if (job.seeksClicks)
      return { outcome: { ...outcome, clickedUrls: await findClickedUrls(page) } }
    // The page has been read, so running out of time from here on must not cost it its file.
    return { outcome, waiting: await findWaitingBoxes(page).catch(() => undefined) }
  })
  const sized = waiting && (await renderSized(input, onOpen, waiting).catch(() => undefined))
  if (waiting && !sized) first.shortfall ??= NEEDS_LAYOUT
  const unscrolled =
    mayFollowScrolling && (await renderUnscrolled(input, onOpen).catch(() => undefined))
  const outcome = sized || unscrolled || first
  const isWithheld = outcome.failure && job.output === 'file'
  return deliver(setup, isWithheld ? { ...job, output: 'none' } : job, outcome)
}
