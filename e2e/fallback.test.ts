import { beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { createApp, indexHtml, routed, SITE, viteConfig } from './support/app.ts'
import { openPage } from './support/browser.ts'
import { parse, visit } from './support/head.ts'
import { listen } from './support/listen.ts'
import { serveFolder } from './support/static-host.ts'
import { holdBack } from './support/visitors.ts'

const files = {
  'index.html': indexHtml('<title>Shop</title><meta property="og:title" content="Shop" />'),
  'src/main.jsx':
    routed(`<Route index element={<h1>Home</h1>} /><Route path="menu" element={<h1>Menu</h1>} />
    <Route path="user/:id" element={<h1>User</h1>} /><Route path="post/:id" element={<h1>Post</h1>} />
    <Route path="*" element={<h1>Not found</h1>} />`),
}
const paths = "paths: ['/user/1', '/post/1'],"
const STRICT = { 'content-security-policy': "default-src 'self'" }

describe('on a host that answers every URL with index.html', () => {
  const app = createApp(files, { options: `${paths} routes: { '/post/:id': { fallback: false } }` })
  const serve = (headers) => serveFolder(`${app.root}/dist`, { fallback: 'index.html', headers })
  beforeAll(() => app.build())

  test('the home page does not name itself in its file, and does once the app runs', async () => {
    expect(app.read('index.html')).not.toMatch(/canonical|og:url/)
    expect(app.read('menu/index.html')).toBe(app.read('menu.html'))
    expect(app.read('menu.html')).toContain(`rel="canonical" href="${SITE}/menu"`)
    const { page } = await openPage()
    await visit(page, await serve())
    await expect.poll(() => page.getAttribute('[rel=canonical]', 'href')).toBe(`${SITE}/`)
  })

  test.each([
    ['/user/7', {}, '', 'User'],
    ['/?a=1', {}, 'Home', 'Home'],
    ['/user/7', STRICT, '', 'User'],
    ['/?a=1', STRICT, 'Home', 'Home'],
  ])('no frame of %s, sent with %o, shows another page', async (path, headers, early, late) => {
    const { page, problems } = await openPage()
    const isStrict = headers === STRICT
    const release = await holdBack(page, isStrict ? '**/assets/*.js' : '**/*.js')
    await page.addInitScript(() => {
      window.shown = new Set()
      const look = () => {
        if (document.querySelector('#prehead-state, h1'))
          window.shown.add(document.body.innerText.trim())
        requestAnimationFrame(look)
      }
      requestAnimationFrame(look)
    })
    await page.goto((await serve(headers)) + path, { waitUntil: 'commit' })
    await page.waitForFunction(() => window.shown.size)
    expect(await page.evaluate(() => [...window.shown])).toEqual([early])
    release()
    await page.waitForFunction(() => window.mounted)
    expect(await page.textContent('h1')).toBe(late)
    expect(await page.locator('[data-prehead-fallback]').count()).toBe(0)
    expect(problems.splice(0)).toEqual(isStrict ? [expect.stringContaining('inline script')] : [])
  })

  test('vite preview gives the app to a parameter route, unless its list is complete', async () => {
    const origin = await app.preview()
    const statuses = ['/user/7', '/post/1', '/post/7', '/user'].map(
      async (path) => (await fetch(origin + path)).status,
    )
    expect(await Promise.all(statuses)).toEqual([200, 200, 404, 404])
    expect(app.read('_redirects')).not.toContain('/post')
  })
})

test.each([
  [200, STRICT, []],
  [200, { 'content-security-policy-report-only': "img-src *, script-src 'self'" }, ['style']],
  [200, { 'content-security-policy': "style-src 'self'; script-src 'unsafe-inline'" }, ['script']],
  [401, STRICT, ['script', 'style']],
])('a deployed site that answers %i with %o gets inline %o', async (status, headers, tags) => {
  const deployed = await listen(({ url }, response) =>
    response.writeHead(url === '/' ? status : 404, headers).end(),
  )
  onTestFinished(deployed.close)
  const app = createApp({
    'src/style.css': 'h1 { color: red }',
    'src/main.jsx': routed('<Route index element={<h1>Home</h1>} />', "import './style.css'"),
    'vite.config.js': viteConfig().replace(SITE, deployed.origin),
  })
  await app.build()
  const inline = parse(app.read('index.html')).querySelectorAll('script:not([src], [type]), style')
  expect([...new Set([...inline].map(({ localName }) => localName))].sort()).toEqual(tags)
  expect(app.read('index.html')).toContain('src="/prehead-fallback.js"')
})

test('a host that is named gets one file a page, and still gives the app to a new row', async () => {
  const app = createApp(files, {
    options: `${paths} host: 'netlify', routes: { '/user/:id': { fallback: false } }`,
  })
  await app.build()
  expect(app.read('_redirects').match(/^\/.*/gm)).toEqual(['/post/:a /200.html 200'])
  expect(app.files().filter((name) => /index\.html|fallback/.test(name))).toEqual(['index.html'])
  expect(app.read('index.html')).toContain('rel="canonical"')
})

test("a host's file that cannot be read does not stop the build", async () => {
  const app = createApp({ ...files, 'vercel.json': '{\n"rewrites": [' }, { options: paths })
  expect(await app.build()).toMatch(/vercel.json is not valid JSON: \w+ on line 2/)
  expect(app.has('menu/index.html')).toBe(true)
})

test('a service worker gives a returning visitor the shell, and not the home page', async () => {
  const app = createApp({
    ...files,
    'vite.config.js': viteConfig({
      options: paths,
      top: "import { VitePWA } from 'vite-plugin-pwa'",
      plugins: "VitePWA({ registerType: 'autoUpdate', manifest: false })",
    }),
  })
  await app.build()
  const origin = await app.preview()
  const { page } = await openPage()
  await page.goto(origin)
  await page.waitForFunction(() => navigator.serviceWorker.controller)
  const response = await visit(page, `${origin}/menu`)
  expect([response.fromServiceWorker(), await response.text()]).toEqual([
    true,
    app.read('200.html'),
  ])
  expect(await page.textContent('h1')).toBe('Menu')
})
