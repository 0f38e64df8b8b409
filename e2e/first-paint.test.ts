import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest'
import { createApp, entry, IN_NODE, indexHtml, routed, viteConfig } from './support/app.ts'
import { openPage } from './support/browser.ts'
import { parse } from './support/head.ts'
import { listen } from './support/listen.ts'
import { serveFolder } from './support/static-host.ts'

const PHONE = { width: 412, height: 823 }
const DESKTOP = { width: 1280, height: 720 }
const PIXEL = Buffer.from('R0lGODlhAQABAIAAAAUEBAAAACwAAAAAAQABAAACAkQBADs=', 'base64')
const BUNDLE = /\/assets\/index-.*\.js$/
const SHEET = /\/assets\/index-.*\.css$/

const asked = []
let answers = 0
const other = await listen(({ url, method, headers }, response) => {
  if (method !== 'OPTIONS') asked.push(`${method} ${url} ${headers.authorization ?? ''}`.trim())
  const [type, body] = url.endsWith('.css')
    ? ['text/css', 'h1{letter-spacing:4px}.remote-unused{top:0}']
    : url.endsWith('.gif')
      ? ['image/gif', PIXEL]
      : [
          'application/json',
          JSON.stringify(`${headers.authorization} ${method === 'GET' && ++answers}`),
        ]
  response.writeHead(200, {
    'content-type': type,
    'access-control-allow-origin': '*',
    'access-control-allow-headers': 'authorization',
  })
  response.end(body)
})
afterAll(other.close)

const FILES = {
  'index.html': indexHtml(
    `<meta name="viewport" content="width=device-width"><script src="/theme.js"></script>`,
  ),
  'public/theme.js': `if (matchMedia('(prefers-color-scheme: dark)').matches) document.documentElement.classList.add('da' + 'rk')`,
  'src/style.css': `@import url(${other.origin}/remote.css);
    :root { --paper: wheat } .dark { --paper: navy } .dark .note { color: white }
    body { background: var(--paper) } nav { display: flex; gap: 8px }
    .logo { height: 32px; width: 32px } .wide { width: 100%; height: 300px } .far { margin-top: 1200px }
    .banner { height: 300px; background: url(${other.origin}/banner.gif) }
    @media (max-width: 600px) { h1 { font-size: 20px } }
    .opened { color: red } .note { color: green }`,
  'src/main.jsx': routed(
    `<Route index element={<Home />} /><Route path="data" element={<Data />} />
    <Route path="banner" element={<div className="banner">Sale</div>} />`,
    `import './style.css'
    import { startTransition } from 'react'
    const picture = (name) => '${other.origin}/' + name + '.gif'
    // React takes several frames over the phone's layout, as it does on a slow device.
    function Slow() {
      if (window.places) for (const start = performance.now(); performance.now() < start + 10;);
    }
    function Home() {
      const [isMobile, setIsMobile] = useState(false)
      useEffect(() => startTransition(() => setIsMobile(matchMedia('(max-width: 767px)').matches)), [])
      useEffect(() => { window.opened = getComputedStyle(Object.assign(document.body.appendChild(document.createElement('i')), { className: 'opened' })).color }, [])
      return <main style={{ padding: isMobile ? 4 : 40 }}>
        <nav><img className="logo" alt="" src="data:," />{isMobile ? <button>Menu</button> : ['Menu', 'Tea', 'Cups'].map((name) => <p key={name}>{name}</p>)}</nav>
        <img className="wide" alt="" src={picture('hero')} />
        <h1>Pottery</h1><p className="note">{isMobile ? "Tap" : "Click or Tap"} to order</p>
        <img className="wide far" alt="" src={picture('card')} />
        {isMobile && Array.from({ length: 10 }, (_, key) => <Slow key={key} />)}
      </main>
    }
    function Data() {
      const [text, setText] = useState()
      useEffect(() => void (async () => {
        if (localStorage.writes) await fetch('${other.origin}/write', { method: 'POST' })
        const read = async (path) => (await fetch('${other.origin}' + path, { headers: { authorization: localStorage.user ?? 'anybody' } })).json()
        setText(await read('/first'))
        await read('/second')
        window.again = await read('/first')
      })(), [])
      return <h1>{text}</h1>
    }`,
  ),
}

/** Keeps the requests that match waiting, until the returned function is called. */
async function hold(page, url) {
  let release
  const released = new Promise((resolve) => (release = resolve))
  await page.route(url, (route) => released.then(() => route.continue()).catch(() => {}))
  return release
}

const isLive = (page) =>
  page.waitForFunction(() => window.mounted && !document.querySelector('[data-prehead-file]'))

async function screenshot(page) {
  await page.waitForFunction(() => document.querySelector('.wide')?.naturalWidth)
  // Playwright's own would wait for the sheets that are being held.
  const session = await page.context().newCDPSession(page)
  return (await session.send('Page.captureScreenshot')).data
}

describe('a usual page', () => {
  const app = createApp(FILES)
  const plain = createApp({
    ...FILES,
    'vite.config.js': `import react from '@vitejs/plugin-react'\nexport default { plugins: [react()] }`,
  })
  const serve = (one, options) => serveFolder(join(one.root, 'dist'), options)
  beforeAll(() => Promise.all([app.build(), plain.build()]), 120_000)

  async function plainLook(options) {
    const { page } = await openPage(options)
    await page.goto(await serve(plain))
    await page.getByText(options.viewport === PHONE ? /^Tap/ : /^Click/).waitFor()
    return screenshot(page)
  }

  test.each([
    [PHONE, 'light'],
    [PHONE, 'dark'],
    [DESKTOP, 'light'],
    [DESKTOP, 'dark'],
  ])('looks like the plain app at each step, in %o and %s', async (viewport, colorScheme) => {
    const expected = await plainLook({ viewport, colorScheme })
    const { page, problems } = await openPage({ viewport, colorScheme })
    const [sheets, script, bundle] = [
      await hold(page, /\.css$/),
      await hold(page, /prehead-[\da-f]{8}\.js$/),
      await hold(page, BUNDLE),
    ]
    await page.addInitScript(() => {
      window.places = new Set()
      const note = () => {
        const heading = document.querySelector('body > :not([aria-hidden]) h1')
        if (heading) window.places.add(heading.getBoundingClientRect().top)
        requestAnimationFrame(note)
      }
      addEventListener('load', note)
      document.addEventListener('readystatechange', note)
    })
    await page.goto(await serve(app), { waitUntil: 'commit' })
    expect(await screenshot(page)).toBe(expected)
    sheets()
    script()
    await page.waitForFunction(() => window.__PREHEAD_HANDOVER__)
    expect(await screenshot(page)).toBe(expected)
    bundle()
    await isLive(page)
    expect(await screenshot(page)).toBe(expected)
    expect(await page.evaluate(() => window.places.size)).toBe(1)
    // On a busy machine, Chromium takes a preload that was held for an unused one.
    problems.splice(0, Infinity, ...problems.filter((text) => !text.includes('preloaded')))
  })

  test('has only the rules that it uses, and the app does not render without the others', async () => {
    expect(app.read('index.html')).not.toMatch(/\.opened|remote-unused|\.banner/)
    const { page } = await openPage()
    const release = await hold(page, SHEET)
    await page.goto(await serve(app), { waitUntil: 'domcontentloaded' })
    release()
    await isLive(page)
    expect(await page.evaluate(() => window.opened)).toBe('rgb(255, 0, 0)')
    await expect.poll(() => page.locator('style, [popover]').count()).toBe(0)
  })

  test('asks for its main image first, and for others when the app has come', async () => {
    expect(parse(app.read('index.html')).querySelector('[fetchpriority=high]').src).toMatch(/hero/)
    expect(parse(app.read('banner.html')).querySelector('link[as=image]').href).toMatch(/banner/)
    const { page, requests } = await openPage({ viewport: PHONE })
    await page.clock.install()
    await page.clock.pauseAt(Date.now() + 60_000)
    // Neither the script's timer nor the style's ends the wait.
    const session = await page.context().newCDPSession(page)
    await session.send('Animation.setPlaybackRate', { playbackRate: 0 })
    const release = await hold(page, BUNDLE)
    await page.goto(await serve(app), { waitUntil: 'commit' })
    await expect
      .poll(() => page.evaluate(() => !!window.__PREHEAD_HANDOVER__), { timeout: 30_000 })
      .toBe(true)
    await session.send('Page.captureScreenshot')
    expect(requests.filter((path) => path.endsWith('.gif'))).toEqual(['/hero.gif'])
    await page.clock.resume()
    release()
    await expect.poll(() => requests, { timeout: 30_000 }).toContain('/card.gif')
  })

  test.each([true, false])(
    'is never seen unstyled under a policy that the build did not know, with scripts %s',
    async (javaScriptEnabled) => {
      const expected = await plainLook({ viewport: DESKTOP })
      const { page, problems } = await openPage({ viewport: DESKTOP, javaScriptEnabled })
      const headers = { 'content-security-policy': `default-src 'self' data: ${other.origin}` }
      const release = await hold(page, SHEET)
      await page.goto(await serve(app, { headers }), { waitUntil: 'commit' })
      if (javaScriptEnabled) {
        await page.locator('h1').waitFor({ state: 'attached' })
        expect(await page.locator('h1').isVisible()).toBe(false)
      }
      release()
      await page.waitForLoadState()
      if (javaScriptEnabled) await isLive(page)
      await page.locator('h1').waitFor()
      if (javaScriptEnabled) expect(await screenshot(page)).toBe(expected)
      expect(problems.splice(0).filter((text) => !/inline (?:style|script)/.test(text))).toEqual([])
    },
  )

  test('is styled when the handover script does not come', async () => {
    const { page, problems } = await openPage({ viewport: DESKTOP })
    await page.route(/prehead-[\da-f]{8}\.js$/, (route) => route.abort())
    await page.goto(await serve(app))
    await isLive(page)
    await page.waitForFunction(
      () => getComputedStyle(document.querySelector('i')).color === 'rgb(255, 0, 0)',
    )
    problems.length = 0
  })

  test.each([
    ['gets the answer that was asked for early, once', {}, ['GET /first anybody'], true],
    [
      'that is signed in asks for itself',
      { user: 'ann' },
      ['GET /first anybody', 'GET /first ann'],
      false,
    ],
    [
      'that has written asks again',
      { writes: '1' },
      ['GET /first anybody', 'POST /write', 'GET /first anybody'],
      false,
    ],
  ])('an app %s', async (_name, stored, expected, isEarly) => {
    expect(app.read('data.html')).not.toContain('/second')
    const { page } = await openPage()
    await page.addInitScript((items) => Object.assign(localStorage, items), stored)
    await page.clock.install()
    await page.clock.pauseAt(Date.now() + 60_000)
    const release = await hold(page, BUNDLE)
    asked.length = 0
    const reads = () => asked.filter((line) => !line.includes('.css'))
    await page.goto(`${await serve(app)}/data`, { waitUntil: 'commit' })
    await expect.poll(reads, { timeout: 30_000 }).toEqual(['GET /first anybody'])
    const early = `anybody ${answers}`
    release()
    await page.clock.resume()
    await page.waitForFunction(() => window.again)
    await isLive(page)
    expect(reads().slice(0, -2)).toEqual(expected)
    expect((await page.textContent('h1')) === early).toBe(isEarly)
  })
})

let downloads = 0
const endless = await listen((_request, response) => {
  downloads++
  response.on('close', () => downloads--)
})
afterAll(endless.close)

describe('while the bundle is on its way', () => {
  const fonts = (name) => `https://fonts.googleapis.com/css2?family=${name}&display=swap`
  const app = createApp({
    'index.html': indexHtml(`<link rel="stylesheet" href="${fonts('Linked')}">`),
    'src/style.css': `@import url("${fonts('Imported')}");
      @font-face { font-family: Own; font-display: swap; src: url(/Own.woff2) }
      @font-face { font-family: Blocking; src: url(/Blocking.woff2) }
      b { font-family: Own } i { font-family: Blocking } u { font-family: Added }
      h1 { font-family: Linked } p { font-family: Imported } nav img { height: 40px } .unused { top: 0 }`,
    'src/main.jsx': routed(
      `<Route index element={<Home />} /><Route path="typed" element={<Typed />} />
      <Route path="low" element={<Picture top={900} />} /><Route path="high" element={<Picture top={0} />} />
      <Route path="chosen" element={<Picture top={900} fetchPriority="high" />} />`,
      `import './style.css'
      if (!document.getElementById('added'))
        document.head.append(Object.assign(document.createElement('link'), { id: 'added', rel: 'stylesheet', href: '${fonts('Added')}' }))
      const Picture = ({ top, ...rest }) =>
        <main style={{ paddingTop: top }}><img alt="A pot" src="${endless.origin}/pot.gif" width="300" height="300" {...rest} /></main>
      const Home = () => <main>
        <nav><img alt="" src="${other.origin}/logo.gif" /></nav><h1>Pottery</h1><p>Since May</p>
        <b>Cups</b><i>Bowls</i><u>Jugs</u>
        <video src="/clip.mp4" autoPlay muted />
      </main>
      function Typed() {
        const [count, setCount] = useState(0)
        useEffect(() => { if (count < 20) setTimeout(() => setCount(count + 1), window.pace ?? 1) }, [count])
        return <main><button onClick={() => (window.pressedAt = count)}>Order</button><p>{'clay '.repeat(count)}</p></main>
      }`,
    ),
  })
  beforeAll(() => app.build(), 120_000)

  async function open(path, prepare) {
    const { page, requests, problems } = await openPage()
    await page.route(/fonts\.googleapis/, (route) => {
      const name = new URL(route.request().url()).searchParams.get('family')
      const body = `@font-face{font-family:${name};src:url(https://fonts.gstatic.com/${name}.woff2)}`
      return route.fulfill({ contentType: 'text/css', body })
    })
    await page.route(/\.(?:woff2|mp4)$/, () => {})
    await page.addInitScript(prepare)
    // The longer the handover script has taken, the longer it waits for the bundle.
    await page.route(/prehead-[\da-f]{8}\.js$/, (route) => setTimeout(() => route.continue(), 4000))
    const session = await page.context().newCDPSession(page)
    await session.send('Animation.setPlaybackRate', { playbackRate: 0 })
    const release = await hold(page, BUNDLE)
    await page.goto((await serveFolder(join(app.root, 'dist'))) + path, { waitUntil: 'commit' })
    await expect
      .poll(() => page.evaluate(() => !!window.__PREHEAD_HANDOVER__), { timeout: 30_000 })
      .toBe(true)
    const finish = () =>
      problems.splice(0, Infinity, ...problems.filter((text) => !text.includes('preloaded')))
    return { page, requests, release, finish }
  }

  test('its sheets are applied, and fonts, logos and videos wait. A complete app is then never hidden', async () => {
    const { page, requests, release, finish } = await open('/', () => {
      const look = () => {
        if (document.querySelector('#root[aria-hidden] *')) window.wasHidden = true
        requestAnimationFrame(look)
      }
      look()
    })
    const media = () => requests.filter((path) => /\.(?:woff2|gif|mp4)$/.test(path))
    await expect.poll(() => page.locator('[data-prehead-used]').count()).toBe(0)
    await (await page.context().newCDPSession(page)).send('Page.captureScreenshot')
    expect([...new Set(media())]).toEqual(['/Blocking.woff2'])
    release()
    await isLive(page)
    await expect
      .poll(() => [...new Set(media())].sort())
      .toEqual(
        '/Added.woff2 /Blocking.woff2 /Imported.woff2 /Linked.woff2 /Own.woff2 /clip.mp4 /logo.gif'.split(
          ' ',
        ),
      )
    expect(await page.evaluate(() => window.wasHidden)).toBeUndefined()
    finish()
  })

  test.each([
    ['is given up if the screen does not show it', '/low', 0],
    ['goes on loading if the screen shows it', '/high', 1],
    ['goes on loading if the app chose it', '/chosen', 1],
  ])('the main image %s', async (_name, path, expected) => {
    await expect.poll(() => downloads).toBe(0)
    const { page, requests, release, finish } = await open(path, () => {})
    await expect.poll(() => page.locator('[data-prehead-used], [srcset]').count()).toBe(0)
    await (await page.context().newCDPSession(page)).send('Page.captureScreenshot')
    expect(requests).toContain('/pot.gif')
    await expect.poll(() => downloads).toBe(expected)
    release()
    await isLive(page)
    await expect.poll(() => downloads).toBe(1)
    finish()
  })

  test('a press does not wait for a text that the app types out', async () => {
    const { page, release, finish } = await open('/typed', () => (window.pace = 1000))
    await page.click('button')
    release()
    await page.waitForFunction(() => 'pressedAt' in window)
    expect(await page.evaluate(() => window.pressedAt)).toBeLessThan(4)
    finish()
  })
})

test('a visitor who has been here before gets the fonts with the first paint', async () => {
  const app = createApp({
    'index.html': indexHtml('<script async blocking="render" src="/gate.js"></script>'),
    'public/gate.js': '',
    'public/own.woff2': readFileSync(
      'node_modules/@fontsource-variable/inter/files/inter-latin-wght-normal.woff2',
    ),
    'src/style.css': `@font-face { font-family: Own; font-display: swap; src: url(/own.woff2) } h1 { font-family: Own }`,
    'src/main.jsx': entry('<h1>Pottery</h1>', `import './style.css'`),
  })
  await app.build()
  // Playwright's routes would turn the cache off, so the host itself keeps the second visit waiting.
  const files = await serveFolder(join(app.root, 'dist'))
  const waiting = {}
  const release = async (name) => (await vi.waitUntil(() => waiting[name], 30_000))()
  const { origin, close } = await listen(async ({ url, headers }, response) => {
    const name = /gate|(?<=index-.*)(?:css|js)$/.exec(url)
    const unchanged = () => response.writeHead(304).end()
    if (headers['if-none-match']) return name ? (waiting[name] = unchanged) : unchanged()
    const file = await fetch(files + url)
    const type = file.headers.get('content-type')
    response.writeHead(200, { 'content-type': type, 'cache-control': 'max-age=0', etag: '"1"' })
    response.end(Buffer.from(await file.arrayBuffer()))
  })
  onTestFinished(close)
  const { page, problems } = await openPage()
  await page.goto(origin)
  await isLive(page)
  await page.goto('about:blank')

  const session = await page.context().newCDPSession(page)
  // No time limit ends a wait.
  await session.send('Animation.setPlaybackRate', { playbackRate: 0 })
  await page.addInitScript(() => (performance.now = () => 100_000))
  await page.goto(origin, { waitUntil: 'commit' })
  const read = (what) => expect.poll(() => page.evaluate(what), { timeout: 30_000 })
  await read(() => !!window.__PREHEAD_HANDOVER__).toBe(true)
  await release('gate')
  await read(() => getComputedStyle(document.body).opacity).toBe('0')
  await release('css')
  await read(() => getComputedStyle(document.body).opacity).toBe('1')
  await read(() => [...document.fonts].map(({ status }) => status)).toEqual(['loaded'])

  // Going back reveals a page again, by when the app may have taken a link away.
  const opacityOnReturn = await page.evaluate(() => {
    document.querySelector('link[rel=stylesheet]').remove()
    dispatchEvent(new Event('pagereveal'))
    return getComputedStyle(document.body).opacity
  })
  expect(opacityOnReturn).toBe('1')
  problems.splice(0, Infinity, ...problems.filter((text) => !text.includes('preloaded')))
}, 120_000)

test('the build names heavy main images, once', async () => {
  const picture = (name, size) => ({ [`public/${name}.jpg`]: Buffer.alloc(size) })
  const page = (name) => `<Route path="${name}" element={<img alt="" src="/${name}.jpg" />} />`
  const app = createApp({
    ...picture('cup', 90_000),
    ...picture('jug', 120_000),
    ...picture('pot', 300_000),
    'src/main.jsx': routed(
      `<Route index element={<h1>Pottery</h1>} />${['cup', 'jug', 'pot'].map(page).join('')}`,
    ),
  })
  expect((await app.build()).match(/A heavy main image.*? s\./g)).toEqual([
    'A heavy main image slows down /jug, /pot. The largest is /pot.jpg, whose 300 kB take a slow phone 1.5 s.',
  ])
})

test('a known policy, or the option, leaves the styles as they were linked', async () => {
  const app = createApp({
    ...FILES,
    'vercel.json': JSON.stringify({
      headers: [
        {
          source: '/(.*)',
          headers: [{ key: 'Content-Security-Policy', value: "img-src *; default-src 'self'" }],
        },
      ],
    }),
  })
  expect(await app.build()).toContain('Your Content-Security-Policy forbids inline styles')
  expect(app.read('index.html')).not.toMatch(/<style|popover|>Tap|<script data-prehead-fallback/)
  expect(app.read('index.html')).toContain('fetchpriority="high"')
  app.write({ 'vite.config.js': viteConfig({ options: 'firstPaint: false' }), 'vercel.json': '{}' })
  await app.build()
  expect(app.read('index.html') + app.read('data.html')).not.toMatch(
    /<style|preload|preconnect|fetchpriority|loading=|\/first/,
  )
})

test('a sheet that cannot be read still holds up the paint, and what Node asked for is in no file', async () => {
  const fonts = 'https://fonts.googleapis.com/css2?family=Inter:wght@400;700&display=swap'
  const app = createApp(
    {
      'src/style.css': `@import url("${fonts}"); @import url(https://gone.invalid/a.css); h1 { top: 0 }`,
      'src/main.jsx': entry(
        '<Page />',
        `import './style.css'
        const Page = () => <h1>{usePageData('a', () => fetch('${other.origin}/private').then(() => 'Read'))}</h1>`,
      ),
    },
    IN_NODE,
  )
  await app.build()
  const file = parse(app.read('index.html'))
  expect(file.querySelector('style[data-prehead-used*=assets]').textContent).toBe(
    '@import "https://gone.invalid/a.css";h1{top:0}',
  )
  expect(file.querySelector('link[rel=preload]').href).toBe(fonts)
  expect(file.querySelector('link[rel=preconnect]').href).toBe('https://fonts.gstatic.com/')
  expect(app.read('index.html')).not.toContain('/private')
})
