import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gunzipSync } from 'node:zlib'
import { parseRssFeed } from 'feedsmith'
import sqlite from 'node-sqlite3-wasm'
import { describe, expect, onTestFinished, test } from 'vitest'
import { createApp, routed, SITE, start, viteConfig } from './support/app.ts'
import { listen } from './support/listen.ts'

const entryOf = (xml, url) =>
  xml.split('\n').find((line) => line.includes(`<loc>${SITE}${url}</loc>`))

const blog = routed(
  `<Route path="/" element={<h1>Home</h1>} />
  <Route path="/about" element={<><h1>About</h1><HeadContent><link rel="alternate" hrefLang="da" href={import.meta.env.BASE_URL + 'da/about'} /></HeadContent></>} />
  <Route path="/da/about" element={<h1>Om os</h1>} />
  <Route path="/café" element={<><h1>Café</h1><SitemapEntry priority={0.9} images={['/cup.png?a=1&b=2']}
    videos={[{ thumbnail: '/t.jpg', title: 'Pouring', description: 'Milk & coffee', contentUrl: '/v.mp4' }]} /></>} />
  <Route path="/legal" element={<><h1>Legal</h1><HeadContent><meta name="robots" content="noindex" /></HeadContent></>} />
  <Route path="/post/:id" element={<Post />} />`,
  `function Post() {
    const { id } = useParams()
    return <><h1>Post {id}</h1><PageTitle>Post {id}</PageTitle><HeadContent>
      <meta name="description" content={'About ' + id} />
      <meta property="article:published_time" content={'2026-01-0' + id} />
      <meta property="article:modified_time" content="2026-02-01T10:00:00Z" />
    </HeadContent></>
  }`,
)

describe.each([
  { base: '', slash: '', trailingSlash: 'never' },
  { base: '/blog', slash: '/', trailingSlash: 'always' },
])('base "$base/" and trailingSlash $trailingSlash', ({ base, slash, trailingSlash }) => {
  const app = createApp(
    { 'src/main.jsx': blog, 'public/robots.txt': `User-agent: *\r\nDisallow: ${base}/legal\r\n` },
    {
      vite: `base: '${base}/'`,
      options: `trailingSlash: '${trailingSlash}', llms: true,
        paths: ['/post/1', '/post/2', '/caf%C3%A9', '/post/1?a=1&b=2'],
        robots: { sitemaps: ['https://shop.example/shop/index.xml'] },
        feeds: [{ path: '/rss.xml', format: 'rss', title: 'Posts', description: 'All posts', include: '/post/*' }]`,
    },
  )
  const href = (path) => base + path + slash
  const page = (path) => app.read(slash ? `${path}/index.html` : `${path}.html`)
  let built
  const output = () => (built ??= app.build())

  test('lists each URL once, and neither the noindex page nor the other index', async () => {
    await output()
    const paths = ['/about', '/caf%C3%A9', '/da/about', '/post/1', '/post/2']
    expect(app.listed()).toEqual(
      [`${base}/`, ...paths.map(href), `${href('/post/1')}?a=1&amp;b=2`].sort(),
    )
    expect(page('legal')).toContain('noindex')
  })

  test('takes dates, media and alternates from the pages', async () => {
    await output()
    const entry = (path) => entryOf(app.read('sitemap.xml'), href(path))
    expect(entry('/post/1')).toContain('<lastmod>2026-02-01T10:00:00Z</lastmod>')
    expect(entry('/about')).not.toContain('lastmod')
    expect(entry('/caf%C3%A9')).toContain(
      `<image:loc>${SITE}${base}/cup.png?a=1&amp;b=2</image:loc>`,
    )
    expect(entry('/caf%C3%A9')).toContain(
      '<video:description>Milk &amp; coffee</video:description>',
    )
    for (const path of ['/about', '/da/about']) {
      expect(entry(path).match(/(?<=href=").*?(?=")/g)).toEqual([
        SITE + href('/da/about'),
        SITE + href('/about'),
      ])
    }
  })

  test('the canonical, the feed link, the guid and llms.txt agree', async () => {
    await output()
    const url = SITE + href('/post/2')
    const { items } = parseRssFeed(app.read('rss.xml'))
    expect(items).toMatchObject([
      { link: url, guid: { value: url }, title: 'Post 2', description: 'About 2' },
      { title: 'Post 1' },
    ])
    expect(page('post/2')).toContain(`rel="canonical" href="${url}"`)
    expect(page('post/2')).toContain(
      `type="application/rss+xml" title="Posts" href="${SITE}${base}/rss.xml"`,
    )
    expect(app.read('llms.txt')).toContain(`- [Post 2](${url}): About 2`)
  })

  test("completes the user's robots.txt, and warns of a noindex behind it", async () => {
    expect(await output()).toContain('never see the noindex')
    expect(app.read('robots.txt')).toBe(
      `User-agent: *\nDisallow: ${base}/legal\n\nSitemap: ${SITE}${base}/sitemap.xml\nSitemap: ${SITE}/shop/index.xml\n`,
    )
  })

  test('a second build gives the same bytes', async () => {
    await output()
    const snapshot = () => app.files().map((name) => [name, app.read(name)])
    const first = snapshot()
    await app.build()
    expect(snapshot()).toEqual(first)
  })
})

const shop = routed(
  '<Route path="/" element={<h1>Home</h1>} /><Route path="/product/:slug" element={<h1>Product</h1>} />',
)

test('reads a SQLite file, a paged API and a CSV file, and fails when the API does', async () => {
  let isDown = false
  const api = await listen((request, response) => {
    const page = Number(new URL(request.url, 'http://api').searchParams.get('page'))
    response.statusCode = isDown && page === 2 ? 500 : 200
    response.end(
      JSON.stringify({
        items: [{ slug: `api-${page}` }],
        next: page < 3 ? `/products?page=${page + 1}` : null,
      }),
    )
  })
  onTestFinished(api.close)
  const app = createApp(
    {
      'src/main.jsx': shop,
      'urls.csv': Buffer.from(`\ufeffURL;Priority\r\n${SITE}/product/csv;0,3\r\n`, 'utf16le'),
    },
    {
      options: "paths: [fromDatabase, fromApi, fromFile('urls.csv')], sitemap: { discover: false }",
      top: `import sqlite from 'node-sqlite3-wasm'
        function* fromDatabase() {
          const db = new sqlite.Database('shop.db', { readOnly: true })
          const query = db.prepare('SELECT slug, updated_at FROM products')
          try {
            for (const row of query.iterate()) yield { path: '/product/' + encodeURIComponent(row.slug), lastmod: row.updated_at }
          } finally {
            query.finalize()
            db.close()
          }
        }
        async function* fromApi() {
          for (let url = '${api.origin}/products?page=1'; url; ) {
            const response = await fetch(url)
            if (!response.ok) throw new Error(url + ' answered ' + response.status)
            const { items, next } = await response.json()
            for (const item of items) yield '/product/' + encodeURIComponent(item.slug)
            url = next && new URL(next, url)
          }
        }`,
    },
  )
  const db = new sqlite.Database(join(app.root, 'shop.db'))
  db.exec(
    "CREATE TABLE products (slug, updated_at); INSERT INTO products VALUES ('rye', '2026-03-04 10:30:00'), ('øl', NULL)",
  )
  db.close()

  await app.build()
  expect(app.listed()).toEqual(
    ['%C3%B8l', 'api-1', 'api-2', 'api-3', 'csv', 'rye'].map((slug) => `/product/${slug}`),
  )
  expect(entryOf(app.read('sitemap.xml'), '/product/rye')).toContain(
    '<lastmod>2026-03-04T10:30:00Z<',
  )
  expect(entryOf(app.read('sitemap.xml'), '/product/csv')).toContain('<priority>0.3<')
  expect(app.has('index.html') && app.has('product/øl.html')).toBe(true)

  isDown = true
  expect(await app.failedBuild()).toMatch(/source-failed.*page=2 answered 500/)
})

test("lastmod: 'content' follows the text and not the assets, and is never reset", async () => {
  const source = (text, code) => ({
    'src/main.jsx': routed(
      `<Route path="/" element={<h1>Home</h1>} /><Route path="/a" element={<h1>${text}</h1>} />`,
      code,
    ),
  })
  const app = createApp(source('One', 'window.release = 1'), {
    options: "sitemap: { lastmod: 'content' }",
  })
  const state = () => readFileSync(join(app.root, 'prehead-lastmod.json'), 'utf8')
  await app.build()
  app.write({
    'prehead-lastmod.json': state().replace(/\d{4}-[\d:T-]+Z/g, '2020-01-01'),
    ...source('Two', 'window.release = 2'),
  })
  await app.build()
  expect(entryOf(app.read('sitemap.xml'), '/')).toContain('<lastmod>2020-01-01<')
  expect(entryOf(app.read('sitemap.xml'), '/a')).toMatch(/<lastmod>\d{4}-\d\d-\d\dT/)

  app.write({ 'prehead-lastmod.json': '{ "version": 1,' })
  expect(await app.failedBuild()).toContain('damaged-state')
  expect(state()).toBe('{ "version": 1,')
})

test('a folder that is never emptied keeps no stale part', async () => {
  const vite = 'build: { emptyOutDir: false }'
  const app = createApp(
    { 'src/main.jsx': shop },
    { vite, options: "paths: ['/product/a'], sitemap: { gzip: true, maxUrls: 1 }" },
  )
  await app.build()
  expect(app.listed()).toEqual(['/sitemap-1.xml.gz', '/sitemap-2.xml.gz'])
  expect(gunzipSync(readFileSync(join(app.root, 'dist/sitemap-2.xml.gz'))).toString()).toContain(
    '/product/a<',
  )
  app.write({ 'vite.config.js': viteConfig({ vite }) })
  await app.build()
  expect(app.files().filter((name) => name.startsWith('sitemap'))).toEqual(['sitemap.xml'])
})

test("a staging build has noindex everywhere, announces nothing, and keeps the user's sitemap", async () => {
  const app = createApp(
    { 'src/main.jsx': shop, 'public/sitemap.xml': '<urlset/>' },
    {
      options:
        "indexable: false, paths: ['/product/a'], robots: { rules: [{ disallow: '/' }] }, redirects: [{ from: '/old', to: '/' }]",
    },
  )
  expect(await app.build()).toContain('Your public/sitemap.xml is kept')
  expect(app.htmlFiles().filter((name) => app.read(name).includes('content="noindex"'))).toEqual([
    '200.html',
    '404.html',
    'index.html',
    'old.html',
    'product/a.html',
  ])
  expect(app.read('robots.txt')).toBe('User-agent: *\nDisallow: /\n')
  expect(app.read('sitemap.xml')).toBe('<urlset/>')
  expect(app.read('sitemap-pages.xml')).toContain(`${SITE}/product/a<`)
})

test('prehead/sitemap works from a plain script', async () => {
  const app = createApp({
    'urls.txt': '/a\n/b\n',
    'write.mjs': `import { fromFile, writeRobots, writeSitemaps } from 'prehead/sitemap'
      await writeSitemaps(fromFile('urls.txt'), { site: '${SITE}', outDir: 'dist' })
      await writeRobots({ site: '${SITE}', outDir: 'dist' })`,
  })
  expect(await start(process.execPath, ['write.mjs'], { cwd: app.root }).ended).toMatchObject({
    code: 0,
    output: '',
  })
  expect(app.listed()).toEqual(['/a', '/b'])
  expect(app.read('robots.txt')).toContain(`Sitemap: ${SITE}/sitemap.xml`)
})

test("a staging build lists what production would, so a page's own noindex still counts", async () => {
  const main = routed(
    '<Route index element={<h1>Home</h1>} /><Route path="legal" element={<Seo noindex />} />',
  )
  const app = createApp({ 'src/main.jsx': main }, { options: 'indexable: false' })
  await app.build()
  expect(app.listed()).toEqual(['/'])
  expect(app.read('legal.html').match(/name="robots" content="noindex"/g)).toHaveLength(1)
})
