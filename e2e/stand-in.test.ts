import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { createApp, entry, indexHtml } from './support/app.ts'
import { openPage } from './support/browser.ts'
import { listen } from './support/listen.ts'
import { serveFolder } from './support/static-host.ts'
import { holdBack } from './support/visitors.ts'

let asked = 0
const api = await listen(({ url }, response) => {
  if (url.endsWith('.gif')) return response.end()
  response.writeHead(200, {
    'content-type': 'application/json',
    'access-control-allow-origin': '*',
    'cache-control': 'no-store',
  })
  response.end(`${++asked}`)
})
afterAll(api.close)

const app = createApp({
  'src/style.css': `#root { padding: 40px } h1 { animation: rise 1000s } @keyframes rise { from { opacity: 0.5 } }`,
  'src/main.jsx': entry(
    '<Page />',
    `import './style.css'
    const draw = () => fetch('${api.origin}/number').then((response) => response.json())
    function Page() {
      const [numbers, setNumbers] = useState()
      useEffect(() => void Promise.all([draw(), draw()]).then(setNumbers), [])
      return <main>
        <button style={{ position: 'relative', zIndex: 9 }} onClick={() => (window.pressed = numbers)}>Order</button>
        <input aria-label="Name" autoFocus={!!window.focuses} />
        {numbers && <h1>Your numbers are {numbers.join(' and ')}</h1>}
        {Array.from({ length: 30 }, (_, key) => <section key={key} style={{ paddingInline: 100 }}>
          <p style={{ marginBlock: 200 }}>{'A long story. '.repeat(120)}</p>
          {key === 20 && <div><p>Questions?</p><aside style={{ position: 'fixed', bottom: 0 }}>Chat</aside></div>}
        </section>)}
        <img alt="" src="${api.origin}/far.gif" width={300} height={300} />
      </main>
    }`,
  ),
})
beforeAll(() => app.build(), 120_000)

/** Opens the page, and lets the app start without its data. */
async function openWaiting(options, beforeApp) {
  const { page } = await openPage(options)
  const answer = await holdBack(page, `${api.origin}/**`)
  const start = await holdBack(page, /index-.*\.js$/)
  await page.goto(await serveFolder(join(app.root, 'dist')), { waitUntil: 'commit' })
  await page.waitForFunction(() => window.__PREHEAD_HANDOVER__)
  const before = await beforeApp?.(page)
  start()
  await page.waitForFunction(() => window.mounted)
  const finish = () => (
    answer(),
    page.locator('[data-prehead-file]').waitFor({ state: 'detached' })
  )
  return { page, before, finish }
}

test("a long file is set aside before the bundle comes, and keeps its looks and the visitor's place", async () => {
  const readPlaces = (page) =>
    page.evaluate(() =>
      [...document.querySelectorAll('body > :not([aria-hidden]) :is(section, aside)')].map(
        (element) => {
          const { left, bottom } = element.getBoundingClientRect()
          return [left, bottom]
        },
      ),
    )
  const { page, before, finish } = await openWaiting({}, async (file) => {
    await file.locator('#root:empty + [data-prehead-file]').waitFor()
    await file.locator('[data-prehead-used]').waitFor({ state: 'detached' })
    const laidOut = await file
      .locator('[data-prehead-file] section > p')
      .evaluateAll((all) => all.map((one) => one.checkVisibility({ contentVisibilityAuto: true })))
    expect(laidOut.filter(Boolean).length).toBeLessThan(20)
    expect(laidOut.at(-1)).toBe(false)
    await file.evaluate(() => (scrollTo(0, 6000), new Promise(requestAnimationFrame)))
    return readPlaces(file)
  })
  expect([before.length, before[0][0]]).toEqual([31, 48])
  expect(await readPlaces(page)).toEqual(before)
  await finish()
  expect(await readPlaces(page)).toEqual(before)
})

test('an entrance of the file plays on when that is set aside, and is not played again by the app', async () => {
  const { page } = await openPage()
  const start = await holdBack(page, /index-.*\.js$/)
  const sendScript = await holdBack(page, /assets\/prehead-.*\.js$/)
  await page.goto(await serveFolder(join(app.root, 'dist')), { waitUntil: 'commit' })
  await page.waitForFunction(
    () => (window.entrance = document.querySelector('h1')?.getAnimations()[0]),
  )
  sendScript()
  await page.locator('[data-prehead-file]').waitFor()
  expect(await page.locator('h1').evaluate((h1) => h1.getAnimations()[0] === window.entrance)).toBe(
    true,
  )
  start()
  await page.locator('[data-prehead-file]').waitFor({ state: 'detached' })
  await page.waitForFunction(() => getComputedStyle(document.querySelector('h1')).opacity === '1')
})

test('the script for input is loaded by a visitor who acts, and the swap waits for it', async () => {
  const { page, requests } = await openPage()
  const start = await holdBack(page, /index-.*\.js$/)
  const sendInput = await holdBack(page, /-input\.js$/)
  const scripts = () => requests.filter((path) => path.endsWith('-input.js'))
  // To ask the page anything would count as the visitor's act.
  await page.addInitScript(() => {
    const look = () => {
      const box = document.querySelector('[data-prehead-file] button')?.getBoundingClientRect()
      if (box) console.debug(JSON.stringify([box.x + 5, box.y + 5]))
      else requestAnimationFrame(look)
    }
    look()
  })
  const place = page.waitForEvent('console', (line) => line.type() === 'debug')
  await page.goto(await serveFolder(join(app.root, 'dist')), { waitUntil: 'commit' })
  const [x, y] = JSON.parse((await place).text())
  expect(scripts()).toEqual([])
  await page.mouse.click(x, y)
  start()
  await page.locator('#root[aria-hidden] h1').waitFor({ state: 'attached' })
  await page.waitForTimeout(500)
  expect(await page.locator('[data-prehead-file]').count()).toBe(1)
  sendInput()
  await page.waitForFunction(() => window.pressed)
  expect(scripts()).toHaveLength(1)
})

test('a selection outlasts a start that is ahead of the script for input', async () => {
  const { page } = await openPage()
  const start = await holdBack(page, /(?:index-.*|prehead-\w{8})\.js$/)
  const sendInput = await holdBack(page, /-input\.js$/)
  await page.goto(await serveFolder(join(app.root, 'dist')), { waitUntil: 'commit' })
  await page.locator('button').selectText()
  start()
  await page.waitForFunction(() => window.mounted)
  sendInput()
  await page.locator('[data-prehead-file]').waitFor({ state: 'detached' })
  expect(await page.evaluate(() => `${getSelection()}`)).toBe('Order')
})

test('the app starts when the script for input does not come', async () => {
  const { page, problems } = await openPage()
  const start = await holdBack(page, /index-.*\.js$/)
  await page.route(/-input\.js$/, (route) => route.abort())
  await page.goto(await serveFolder(join(app.root, 'dist')), { waitUntil: 'commit' })
  await page.waitForFunction(() => window.__PREHEAD_HANDOVER__)
  await page.click('button')
  start()
  await page.locator('#root:not([aria-hidden]) h1').waitFor()
  await page.click('button')
  await page.waitForFunction(() => window.pressed)
  expect(problems.splice(0)).toEqual([expect.stringContaining('ERR_FAILED')])
})

test.each([
  ['a click', (page, { x, y }) => page.mouse.click(x + 5, y + 5)],
  ['a tap', (page, { x, y }) => page.touchscreen.tap(x + 5, y + 5)],
  ['the keyboard', (page) => page.keyboard.press('Tab').then(() => page.keyboard.press('Enter'))],
])('%s does not reach the app while it is out of sight', async (_how, press) => {
  const { page, before, finish } = await openWaiting({ hasTouch: true }, (file) =>
    file.locator('button').boundingBox(),
  )
  await page.evaluate(() =>
    addEventListener('pointerup', ({ target }) => (window.reached = !!target.closest('#root'))),
  )
  await press(page, before)
  expect(await page.evaluate(() => [!!window.reached, 'pressed' in window])).toEqual([false, false])
  await finish()
  await page.waitForFunction(() => window.pressed)
  expect(await page.locator('#root').evaluate((root) => root.getAttributeNames())).toEqual(['id'])
})

test("the hidden app's autoFocus waits for the swap", async () => {
  const { page, finish } = await openWaiting({}, (file) =>
    file.evaluate(() => (window.focuses = true)),
  )
  const hasFocus = () => page.evaluate(() => document.activeElement.matches('#root input'))
  expect(await hasFocus()).toBe(false)
  await finish()
  expect(await hasFocus()).toBe(true)
})

test('a request that the app sends twice starts early twice, and gets two answers', async () => {
  const { page } = await openPage()
  const start = await holdBack(page, /index-.*\.js$/)
  // An early answer is not given up for its age.
  await page.clock.install()
  await page.clock.pauseAt(Date.now() + 60_000)
  asked = 0
  await page.goto(await serveFolder(join(app.root, 'dist')), { waitUntil: 'commit' })
  await expect.poll(() => asked, { timeout: 30_000 }).toBe(2)
  start()
  await page.clock.resume()
  await page.locator('#root:not([aria-hidden]) h1', { hasText: /are (1 and 2|2 and 1)$/ }).waitFor()
  await page.waitForFunction(() => window.mounted && !document.querySelector('[data-prehead-file]'))
  expect(asked).toBe(2)
})

describe('a root that the page relies on', () => {
  const FILES = {
    'index.html': indexHtml(
      '<style>#root { height: 400px; overflow: auto; transition: all 1000s; animation: rise 1000s } @keyframes rise { from { top: 0 } } aside { display: none } #root:empty ~ aside { display: block }</style>',
    ).replace('</div>', '</div><aside>Loading</aside>'),
    'src/App.jsx': `export default () => <main><h1>Tea</h1>
      <button style={{ marginTop: 2000 }} onClick={() => (window.pressed = true)}>Order</button></main>`,
  }
  const main = (from) => `import { createRoot } from '${from}'
    import App from './App.jsx'
    const root = document.getElementById('root')
    Object.assign(root.style, { position: 'relative', color: 'red' })
    createRoot(root).render(<App />)`

  test.each([
    ['the app', { 'src/main.jsx': main('react-dom/client') }],
    [
      'a library',
      {
        'src/main.jsx': main('./node_modules/mounter.js'),
        'src/node_modules/mounter.js': `export { createRoot } from 'react-dom/client'`,
      },
    ],
  ])(
    'keeps its scroll and its styles, and shows no splash screen or fade, when %s mounts',
    async (_who, files) => {
      const own = createApp({ ...FILES, ...files })
      await own.build()
      const { page } = await openPage()
      const start = await holdBack(page, /index-.*\.js$/)
      await page.goto(await serveFolder(join(own.root, 'dist')), { waitUntil: 'commit' })
      const file = page.locator('[data-prehead-file]')
      const countAnimations = () => page.evaluate(() => document.getAnimations().length)
      await file.locator('button').click()
      const scrolled = await file.evaluate(({ scrollTop }) => scrollTop)
      expect(scrolled).toBeGreaterThan(1000)
      expect(await page.isVisible('aside')).toBe(false)
      expect(await countAnimations()).toBe(0)
      start()
      await page.waitForFunction(() => window.pressed)
      expect(await countAnimations()).toBe(0)
      expect(
        await page
          .locator('#root')
          .evaluate(({ scrollTop, style }) => [scrollTop, [...style].sort(), style.position]),
      ).toEqual([scrolled, ['color', 'position'], 'relative'])
    },
  )
})
