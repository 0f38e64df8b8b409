import { execFileSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { chromium } from 'playwright-core'

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'chrome']

/** The browser that the tests drive: PREHEAD_BROWSER, else one on PATH, else Playwright's own. */
export function findChromium() {
  if (process.env.PREHEAD_BROWSER) return process.env.PREHEAD_BROWSER
  const folders = (process.env.PATH ?? '').split(delimiter)
  return [
    ...NAMES.flatMap((name) => folders.map((folder) => join(folder, name))),
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    chromium.executablePath(),
  ].find((file) => existsSync(file))
}

/** Finds a browser or installs one, so that no browser test is ever skipped. */
export function ensureChromium() {
  if (!findChromium()) {
    const options = { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } }
    if (process.getuid?.() === 0 && existsSync('/etc/debian_version')) {
      execFileSync('apt-get', ['update', '-qq'], options)
      execFileSync('apt-get', ['install', '-qq', '-y', 'chromium', 'fonts-liberation'], options)
    } else {
      const cli = join(import.meta.dirname, '../node_modules/playwright-core/cli.js')
      execFileSync(process.execPath, [cli, 'install', 'chromium'], options)
    }
  }
  const found = findChromium()
  if (!found || !existsSync(found)) {
    throw new Error(
      'No Chrome or Chromium was found. Install one, or set PREHEAD_BROWSER to its file.',
    )
  }
  return found
}
