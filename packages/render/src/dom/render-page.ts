import { readablePath } from '@prehead/core'
import { compareWithNode } from '../choice/compare.ts'
import { fromCapture, withDestination } from '../html/from-capture.ts'
import { makePage } from '../html/make-page.ts'
import { deliver } from '../html/write-page.ts'
import type { Outcome } from '../job.ts'
import { failureOf, warningOfSurvivedError } from './failures.ts'
import { LivePage, type PageInput } from './live-page.ts'
import { settle } from './settle.ts'

/** Runs the client bundle at one URL. `onOpen` gets the page before any of its code has run. */
export async function renderPage(
  input: PageInput,
  onOpen: (page: LivePage) => void,
): Promise<Outcome> {
  const { setup, job } = input
  const page = new LivePage(input)
  onOpen(page)
  try {
    const { message, isOutdated, ...content } = await settle(page)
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
    if (!failure && !capture.location) outcome.shortfall = warningOfSurvivedError(page)
    outcome.declinedRequests = declined.length ? declined : undefined
    if (message)
      outcome.warnings.push(
        `${readablePath(job.path)} showed "${message.slice(0, 80)}" for a request that failed or was not sent. Those words are not in its file.`,
      )
    if (job.nodeRender && !capture.location && !isOutdated)
      outcome.comparison = compareWithNode(page, setup, job.nodeRender, capture)
    return deliver(
      setup,
      failure && job.output === 'file' ? { ...job, output: 'none' } : job,
      outcome,
    )
  } finally {
    await page.close()
  }
}
