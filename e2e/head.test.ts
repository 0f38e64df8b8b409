import { beforeAll, describe, expect, test } from 'vitest'
import { createApp, indexHtml, routed, SITE } from './support/app.ts'
import { openPage } from './support/browser.ts'
import { headOfFile, headOfPage, parse, visit } from './support/head.ts'
import { serveFolder } from './support/static-host.ts'

const TRICKY = '</script><!-- \u2028 <script>'
const PAGES = ['/', '/plain', '/lazy', '/data', '/native', '/helmet', '/arabic', '/big', '/promise']

const FILES = {
  'index.html':
    indexHtml(`<title>Template</title><meta name="description" content="From the template" />
    <link rel="canonical" href="${SITE}/" /><meta property="og:url" content="${SITE}/" />`),
  'public/widget.js': 'window.runs = (window.runs ?? 0) + 1',
  'public/extra.css': 'p { margin: 0 }',
  'src/lazy.css': 'h1 { color: rgb(9, 8, 7) }',
  'src/lazy.jsx': `import './lazy.css'
    import { HeadContent, PageTitle, useHead } from 'prehead'
    export default function Lazy() {
      useHead({ script: [{ src: '/widget.js', onLoad: () => (window.loaded = (window.loaded ?? 0) + 1) }] })
      return <><PageTitle>Lazy</PageTitle><HeadContent><link rel="stylesheet" href="/extra.css" /><noscript><img src="/n.png" alt="" /></noscript></HeadContent><h1>Lazy page</h1></>
    }`,
  'src/main.jsx': routed(
    `<Route element={<Layout />}>
      <Route index element={<><Seo title="Home" description="Welcome" image="/home.png" /><h1>Home page</h1></>} />
      <Route path="plain" element={<Plain />} />
      <Route path="lazy" element={<Lazy />} />
      <Route path="data" element={<Data />} />
      <Route path="native" element={<><title>Native page</title><meta name="description" content="Native" /><meta itemProp="name" content="Stays" /><Icon><title>Icon</title></Icon></>} />
      <Route path="helmet" element={<Helmet><html lang="fr" /><title>Helmet page</title><meta name="description" content="Helmet" /></Helmet>} />
      <Route path="arabic" element={<Arabic />} />
      <Route path="big" element={<Suspense fallback="Waiting"><Big /></Suspense>} />
      <Route path="promise" element={<Promised />} />
      <Route path="user/:id" element={<h1>User page</h1>} />
      <Route path="section" element={<><Seo canonical="/" /><Outlet /></>}><Route path="child" element={<h1>Child</h1>} /></Route>
    </Route>`,
    `import { use } from 'react'
    import { Helmet } from 'react-helmet-async'
    const Lazy = lazy(() => import('./lazy.jsx'))
    const Icon = ({ children }) => <svg>{children}</svg>
    const later = (value) => new Promise((done) => setTimeout(done, 10, value))
    const Layout = () => <>
      <HeadOutlet titleTemplate="%s | Shop"><meta name="author" content="Shop" /></HeadOutlet>
      <Suspense><title>Layout</title><meta name="generator" content="Layout" /></Suspense>
      <nav>{${JSON.stringify(PAGES)}.map((to) => <Link key={to} to={to}>{to}</Link>)}</nav>
      <main><Suspense fallback={<><PageTitle>Loading</PageTitle><Seo noindex /></>}><Outlet /></Suspense></main>
    </>
    function Plain() {
      const [count, setCount] = useState(0)
      const [query] = useSearchParams()
      return <>{count > 0 && <PageTitle>Count {count}</PageTitle>}<h1 id={useId()}>Tab {query.get('tab') ?? 'one'}</h1><button onClick={() => setCount(count + 1)}>Add</button></>
    }
    function Data() {
      const first = usePageData('first', () => { globalThis.loads = 1; return later({ text: ${JSON.stringify(TRICKY)}, tags: new Set(['a']) }) })
      const when = usePageData('second', () => later(new Date(0)))
      return <><Seo canonical="/data" title={first.text} /><JsonLd data={{ '@type': 'Thing', name: first.text }} /><h1>{first.text} {first.tags.size} {when.getUTCFullYear()}</h1></>
    }
    function Arabic() {
      useHead({ htmlAttributes: { lang: 'ar', dir: 'rtl' }, bodyAttributes: { class: 'rtl' } })
      return <h1>Arabic page</h1>
    }
    const Big = () => <p>{usePageData('big', () => later('word ')).repeat(5000)}</p>
    const Value = ({ promise }) => <h1>{use(promise)}</h1>
    function Promised() {
      const [promise] = useState(() => later('Promised text ' + 'word '.repeat(5000)))
      return <Suspense fallback="Waiting"><Value promise={promise} /></Suspense>
    }`,
  ),
}

describe.each(['auto', 'node'])('with render: %s', (render) => {
  const app = createApp(FILES, { options: `routes: { '/*': { render: '${render}' } }` })
  const fileOf = (path) => app.read(path === '/' ? 'index.html' : `${path.slice(1)}.html`)
  const rootsOf = ({ documentElement, body }) => [
    documentElement.lang,
    documentElement.dir,
    body.className,
  ]
  let output, origin

  beforeAll(async () => {
    output = await app.build()
    origin = await app.preview()
  })

  describe('the file', () => {
    test("has the page's tags in place of the template's", () => {
      expect(headOfFile(fileOf('/plain'))).toEqual([
        'title Layout | Shop',
        'meta name=description content=From the template',
        `link rel=canonical href=${SITE}/plain`,
        `meta property=og:url content=${SITE}/plain`,
        'meta name=author content=Shop',
        'meta name=generator content=Layout',
      ])
      expect(rootsOf(parse(fileOf('/arabic')))).toEqual(['ar', 'rtl', 'rtl'])
    })

    test.each([
      ['/native', 'Native'],
      ['/helmet', 'Helmet'],
    ])('%s has one title and one description', (path, name) => {
      expect(headOfFile(fileOf(path)).filter((line) => /^title|=description/.test(line))).toEqual([
        `title ${name} page | Shop`,
        `meta name=description content=${name}`,
      ])
    })

    test('keeps SVG titles and itemProp tags where they are', () => {
      expect(parse(fileOf('/native')).body.innerHTML).toContain(
        '<meta itemprop="name" content="Stays"><svg><title>Icon</title></svg>',
      )
    })

    test.each(['/big', '/promise', '/lazy'])(
      '%s has its suspended content inline, and nothing of a fallback',
      (path) => {
        expect(fileOf(path)).not.toMatch(/Waiting|Loading|noindex|hidden|<script>/)
        expect(parse(fileOf(path)).querySelector('main').textContent).toMatch(/word word|Lazy page/)
      },
    )

    test('keeps text as text', () => {
      const document = parse(fileOf('/data'))
      expect(
        JSON.parse(document.querySelector('[type="application/ld+json"]').textContent).name,
      ).toBe(TRICKY)
      expect(document.querySelector('h1').textContent).toBe(`${TRICKY} 1 1970`)
    })

    test("a layout's canonical and the Helmet swap are reported", () => {
      expect(output).toContain('left out, canonical is another URL: /section, /section/child')
      expect(output).toContain('react-helmet-async is pointed at prehead/helmet')
    })
  })

  describe('in Chromium', () => {
    const settled = (page) =>
      page.waitForFunction(() =>
        [...document.querySelectorAll('main *')].every((element) =>
          Object.keys(element).some((key) => key.startsWith('__reactFiber')),
        ),
      )
    const asInFile = (lines) => lines.filter((line) => !/^noscript|^img/.test(line))

    test.each(PAGES)(
      '%s has the same head in the file, after the start and after a click',
      async (path) => {
        const { page } = await openPage()
        const expected = [
          asInFile(headOfFile(fileOf(path).replace(/<noscript.*?<\/noscript>/, ''))),
          rootsOf(parse(fileOf(path))),
        ]
        const now = async () => [
          // The home page's file may answer other URLs, so only the app names its URL.
          asInFile(await headOfPage(page)).filter(
            (line) => path !== '/' || !/canonical|og:url/.test(line),
          ),
          await page.evaluate(`(${rootsOf})(document)`),
        ]
        await visit(page, origin + path)
        await settled(page)
        await expect.poll(now).toEqual(expected)
        for (const from of ['/arabic', '/data']) {
          await visit(page, origin + from)
          await page.click(`nav >> text="${path}"`)
          await expect.poll(now).toEqual(expected)
        }
      },
    )

    test('a slow lazy page keeps its tags, and its script runs once', async () => {
      const { page, requests } = await openPage()
      await page.route('**/lazy-*.js', async (route) => {
        await new Promise((done) => setTimeout(done, 300))
        await route.continue()
      })
      await page.addInitScript(() => {
        window.removed = []
        new MutationObserver((records) =>
          records.forEach(({ removedNodes }) =>
            removedNodes.forEach(
              ({ localName }) =>
                /link|script|meta|h1/.test(localName) && window.removed.push(localName),
            ),
          ),
        ).observe(document, { childList: true, subtree: true })
      })
      await visit(page, `${origin}/lazy`)
      expect(await page.title()).toBe('Lazy | Shop')
      await page.waitForFunction(() => window.loaded)
      expect(await page.evaluate(() => window.removed)).toEqual(
        render === 'node' ? [] : expect.toSatisfy((names) => names.every((name) => name === 'h1')),
      )
      await page.click('text="/plain"')
      await page.getByText('Tab one').waitFor()
      await page.click('text="/lazy"')
      await page.getByText('Lazy page').waitFor()
      await expect.poll(() => page.evaluate(() => [window.runs, window.loaded])).toEqual([1, 2])
      expect(requests.filter((path) => path === '/widget.js')).toHaveLength(1)
    })

    test('embedded data is not loaded again', async () => {
      const { page } = await openPage()
      await visit(page, `${origin}/data`)
      await settled(page)
      expect(await page.evaluate(() => window.loads)).toBeUndefined()
    })

    test('a title follows state in a tab that gets no frames', async () => {
      const { page } = await openPage()
      await page.addInitScript(() => (window.requestAnimationFrame = () => 0))
      await page.goto(`${origin}/plain`)
      await expect.poll(() => page.evaluate(() => window.mounted)).toBe(true)
      await page.dispatchEvent('button', 'click')
      await expect.poll(() => page.title()).toBe('Count 1 | Shop')
    })

    test('a query string shows the live content', async () => {
      const { page } = await openPage()
      await visit(page, `${origin}/plain?tab=two#x`)
      await expect.poll(() => page.locator('h1').allTextContents()).toEqual(['Tab two'])
      expect(await headOfPage(page)).toEqual(headOfFile(fileOf('/plain')))
    })

    test('the home page served for another route leaves nothing behind, under a strict CSP', async () => {
      const host = await serveFolder(`${app.root}/dist`, {
        fallback: 'index.html',
        headers: { 'content-security-policy': "default-src 'self'" },
      })
      const { page, problems } = await openPage()
      await visit(page, `${host}/user/7`)
      expect(problems.splice(0)).toEqual([expect.stringContaining('inline script')])
      expect(await page.locator('[data-prehead-fallback]').count()).toBe(0)
      expect(await page.textContent('main')).toBe('User page')
      expect((await headOfPage(page)).sort()).toEqual(
        headOfFile(fileOf('/plain'))
          .map((line) => line.replace('/plain', '/user/7'))
          .sort(),
      )
      await visit(page, `${host}/data`)
    })

    test('a chunk that a deploy removed ends in one full load', async () => {
      const { page, problems, requests } = await openPage()
      await visit(page, `${origin}/plain`)
      await page.route('**/lazy-*.js', (route) => route.fulfill({ status: 404 }))
      // Only the reloaded page gets this. The first may be gone before its own error is reported.
      await page.addInitScript(() =>
        addEventListener('vite:preloadError', () => (window.hasFailedAgain = true)),
      )
      await page.click('text="/lazy"')
      await page.waitForFunction(() => window.hasFailedAgain)
      await page.waitForTimeout(500)
      expect(requests.filter((path) => path === '/lazy')).toHaveLength(1)
      await page.close()
      problems.length = 0
    })

    test('vite dev shows the same heads', async () => {
      const dev = await app.dev()
      const { page } = await openPage()
      await visit(page, `${dev}/`)
      for (const path of ['/native', '/helmet', '/plain']) {
        await page.click(`nav >> text="${path}"`)
        await expect
          .poll(async () => (await headOfPage(page)).sort())
          .toEqual(headOfFile(fileOf(path)).sort())
      }
    })
  })
})

test('with helmet: false the real library stays, and its tags are in the file once', async () => {
  const real = createApp(
    {
      'index.html': indexHtml(
        '<title>Template</title><meta name="description" content="Template" />',
      ),
      'src/main.jsx': routed(
        `<Route index element={<HelmetProvider>{tags('Layout')}{tags('Page')}<h1>Home</h1></HelmetProvider>} />`,
        `import { Helmet, HelmetProvider } from 'react-helmet-async'
        const tags = (text) => <Helmet><title>{text}</title><meta name="description" content={text} /></Helmet>`,
      ),
    },
    { options: 'helmet: false' },
  )
  expect(await real.build()).not.toContain('prehead/helmet')
  expect(headOfFile(real.read('index.html'))).toEqual([
    'title Page',
    'meta name=description content=Page',
  ])
  const { page } = await openPage()
  await visit(page, await real.preview())
  expect(await headOfPage(page)).not.toContain('meta name=description content=Template')
})
