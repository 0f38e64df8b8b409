import { chromium } from 'playwright-core'
import { afterAll, expect, onTestFinished } from 'vitest'
import { findChromium } from '../../scripts/chromium.mjs'

let browser

afterAll(async () => (await browser)?.close())

/**
 * A Chromium page that reaches loopback only. The test fails on any console error or warning,
 * unless it empties `problems` itself.
 */
export async function openPage(options = {}) {
  browser ??= chromium.launch({
    executablePath: findChromium() ?? expect.unreachable('No Chromium was found. Run npm test.'),
    args: ['--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1'],
  })
  const context = await (await browser).newContext(options)
  const page = await context.newPage()
  page.setDefaultTimeout(30_000)
  const problems = []
  const requests = []
  page.on('request', (request) => requests.push(new URL(request.url()).pathname))
  page.on('pageerror', (error) => problems.push(String(error)))
  page.on('console', (message) => {
    const aboutTheIcon = message.location().url.endsWith('/favicon.ico')
    if (['error', 'warning'].includes(message.type()) && !aboutTheIcon)
      problems.push(message.text())
  })
  onTestFinished(async () => {
    await context.close()
    expect(problems).toEqual([])
  })
  return { page, problems, requests }
}
