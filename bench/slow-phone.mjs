// Visits builds of one app as Lighthouse's phone does, with every host name leading to a stand-in on loopback.
import { execSync } from 'node:child_process'
import { createPublicKey, hash } from 'node:crypto'
import { once } from 'node:events'
import { readFileSync, statSync } from 'node:fs'
import { createSecureServer } from 'node:http2'
import { createServer } from 'node:net'
import { extname, join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { lookup } from 'mrmime'
import { chromium } from 'playwright-core'
import { findChromium } from '../scripts/chromium.mjs'
import { bench, median } from './measure.mjs'

export const PHONE = {
  viewport: { width: 412, height: 823 },
  deviceScaleFactor: 1.75,
  isMobile: true,
  hasTouch: true,
}
const NETWORK = {
  offline: false,
  latency: 150,
  downloadThroughput: 1_600_000 / 8,
  uploadThroughput: 750_000 / 8,
}
/** Chromium's throttling delays requests and not connections, which take a round trip for TCP and one for TLS. */
const HANDSHAKE_MS = 2 * NETWORK.latency
/** An image that takes longer than this after the app is live does not count. */
const LONGEST_VISIT_MS = 8000
/** What an app shows this long after it starts is its content. */
const FILLING_MS = 3000
const FONT = '../node_modules/@fontsource-variable/inter/files/inter-latin-wght-normal.woff2'

/** Listens on loopback, and passes each connection on after `delay`. */
async function listen(server, delay) {
  const front = createServer({ pauseOnConnect: true }, (socket) =>
    setTimeout(
      () =>
        server.emit(
          'connection',
          socket.on('error', () => {}),
        ),
      delay,
    ),
  )
  await once(front.listen(0, '127.0.0.1').unref(), 'listening')
  return front.address().port
}

/** A JPEG of 37 kB. */
async function drawPhoto(browser) {
  const page = await browser.newPage()
  const url = await page.evaluate(() => {
    const canvas = Object.assign(document.createElement('canvas'), { width: 960, height: 600 })
    const pen = canvas.getContext('2d')
    for (let ring = 60; ring > 0; ring--) {
      pen.fillStyle = `hsl(${ring * 6} 50% 55%)`
      pen.fill(
        new Path2D(`M480 300m${-ring * 10} 0a1 1 0 0 0 ${ring * 20} 0a1 1 0 0 0 ${-ring * 20} 0`),
      )
    }
    return canvas.toDataURL('image/jpeg', 0.3)
  })
  await page.close()
  return Buffer.concat([Buffer.from(url.split(',')[1], 'base64')], 37_000)
}

/** As Google Fonts answers, with one variable font of 48 kB for each family. */
const fontFaces = ({ searchParams }) =>
  searchParams
    .getAll('family')
    .map((family) => family.split(':')[0])
    .map(
      (name) =>
        `@font-face{font-family:'${name}';font-weight:100 900;font-display:${searchParams.get('display') ?? 'auto'};src:url(https://fonts.gstatic.com/${encodeURI(name)}.woff2)}`,
    )
    .join('\n')

/** Runs in the page. Notes the end of each frame in which React owns what is on screen, and has changed its text. */
function notePaints() {
  const times = (window.times = { shift: 0, texts: [] })
  const observe = (type, note) =>
    new PerformanceObserver((list) => list.getEntries().forEach(note)).observe({
      type,
      buffered: true,
    })
  observe('paint', ({ name, startTime }) => name.includes('contentful') && (times.fcp = startTime))
  observe('largest-contentful-paint', ({ startTime }) => (times.lcp = startTime))
  observe('layout-shift', ({ value }) => (times.shift += value))
  const frame = () => {
    const root = document.querySelector('#root:not(:has(+ [data-prehead-file]))')
    const isLive = [...(root?.children ?? [])].some((child) => Object.keys(child).length)
    const content = isLive ? root.textContent : ''
    if (content !== times.texts.at(-1)?.content) {
      const text = { content }
      times.texts.push(text)
      // The frame's layout is still to come, and no input is taken before it.
      void scheduler.postTask(() => (text.at = performance.now()), { priority: 'user-blocking' })
      if (content) console.debug('The app has started')
    }
    requestAnimationFrame(frame)
  }
  frame()
}

const stringsIn = (value) =>
  typeof value === 'string' ? [value] : Object.values(value ?? {}).flatMap(stringsIn)

/** When the app has most of its text, and every string from its API's `answers` that it shows in the end. */
function liveAt(texts, answers) {
  // Not its last text, or one that is typed out would count for as long as the visit lasts.
  const { at: started } = texts.find(({ content }) => content)
  const whole = texts.findLast(({ at }) => at < started + FILLING_MS).content
  const data = stringsIn(answers).filter((text) => whole.includes(text))
  return texts.find(
    ({ content }) =>
      content.length >= 0.9 * whole.length && data.every((text) => content.includes(text)),
  ).at
}

/** Starts Chromium and the stand-ins. The site is https://example.com, over HTTP/2 with gzip. */
export async function openPhone() {
  const pem = execSync('openssl req -x509 -newkey rsa:2048 -nodes -subj /CN=bench -keyout -', {
    stdio: 'pipe',
  })
  const publicKey = createPublicKey(pem).export({ type: 'spki', format: 'der' })
  const zipped = new Map()
  let site

  // Node drops a connection's streams when 10 MB of answers are waiting.
  const own = createSecureServer(
    { key: pem, cert: pem, maxSessionMemory: 1000 },
    ({ url }, response) => {
      const path = decodeURI(new URL(url, 'https://example.com').pathname).replace(site.base, '/')
      const file = [path, `${path}.html`, `${path}/index.html`, '200.html', 'index.html']
        .map((name) => join(site.folder, name))
        .find((name) => statSync(name, { throwIfNoEntry: false })?.isFile())
      if (!zipped.has(file)) zipped.set(file, gzipSync(readFileSync(file)))
      response.writeHead(200, {
        'content-type': lookup(extname(file)) ?? 'text/plain',
        'content-encoding': 'gzip',
        'cache-control': `max-age=${path.startsWith('/assets/') ? 31536000 : 0}`,
      })
      response.end(zipped.get(file))
    },
  )
  const others = createSecureServer({ key: pem, cert: pem }, ({ url, headers }, response) => {
    const asked = new URL(url, `https://${headers[':authority']}`)
    const [type, body] = {
      style: () => ['text/css', fontFaces(asked)],
      font: () => ['font/woff2', readFileSync(join(bench, FONT))],
      image: () => ['image/jpeg', photo],
    }[headers['sec-fetch-dest']]?.() ?? ['text/javascript']
    response.writeHead(body === undefined ? 404 : 200, {
      'content-type': type,
      'cache-control': 'max-age=86400',
      'access-control-allow-origin': '*',
    })
    response.end(body)
  })
  const browser = await chromium.launch({
    executablePath: findChromium(),
    args: [
      `--host-resolver-rules=MAP example.com 127.0.0.1:${await listen(own, 0)}, MAP * 127.0.0.1:${await listen(others, HANDSHAKE_MS)}, EXCLUDE 127.0.0.1`,
      `--ignore-certificate-errors-spki-list=${hash('sha256', publicKey, 'base64')}`,
    ],
  })
  const photo = await drawPhoto(browser)

  /** A new visitor's page, with `folder` as the site. */
  function open(folder, base = '/', device = PHONE) {
    site = { folder, base }
    return browser.newPage({ ...device, serviceWorkers: 'block' })
  }

  async function visit(folder, path, base) {
    const page = await open(folder, base)
    const session = await page.context().newCDPSession(page)
    await session.send('Network.enable')
    await session.send('Network.emulateNetworkConditions', NETWORK)
    await session.send('Emulation.setCPUThrottlingRate', { rate: 4 })
    await page.addInitScript(notePaints)
    const answers = []
    page.on('requestfinished', async (request) => {
      if (!/^(?:fetch|xhr)$/.test(request.resourceType())) return
      const answer = request.response().then((response) => response.json())
      answers.push(await answer.catch(() => {}))
    })
    // To ask the page, Playwright would run a script in it that delays an early paint by 0.1 s or more.
    const started = page.waitForEvent('console', (line) => line.text() === 'The app has started')
    await page.goto(`https://example.com${path}`, { waitUntil: 'commit' })
    await started
    // A later and larger paint would still count, until what is on screen has loaded.
    const isComplete = () =>
      [...document.images].every(
        (image) =>
          image.complete || !image.offsetParent || image.getBoundingClientRect().top > innerHeight,
      )
    await page.waitForTimeout(FILLING_MS)
    await page
      .waitForFunction(isComplete, null, { polling: 200, timeout: LONGEST_VISIT_MS })
      .catch(() => {})
    await page.waitForTimeout(200)
    const { texts, ...times } = await page.evaluate(() => window.times)
    await page.close()
    return { ...times, live: liveAt(texts, answers) }
  }

  /** Visits each of `folders` in turn, and gives the medians by the same names. */
  async function compare(folders, { path = '/', base, rounds }) {
    const visits = Object.fromEntries(Object.keys(folders).map((name) => [name, []]))
    for (let round = 0; round < rounds; round++)
      for (const name in folders) visits[name].push(await visit(folders[name], path, base))
    const medians = (some) =>
      Object.fromEntries(
        ['fcp', 'lcp', 'live', 'shift'].map((measure) => [
          measure,
          +median(some.map((times) => times[measure] ?? NaN)).toFixed(measure === 'shift' ? 3 : 0),
        ]),
      )
    return Object.fromEntries(Object.entries(visits).map(([name, some]) => [name, medians(some)]))
  }

  return { open, compare, close: () => browser.close() }
}

/** Puts an HTTP server as far away as the other origins are, and gives its origin. */
export const farAway = async (server) => {
  server.on('connection', (socket) => socket.resume())
  return `http://127.0.0.1:${await listen(server, HANDSHAKE_MS)}`
}
