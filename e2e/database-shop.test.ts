import { join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { shopMigrations, uploadShopMedia } from '../playground/database-shop/database/shop.mjs'
import { repository } from './support/app.ts'
import { openPage } from './support/browser.ts'
import { parse } from './support/head.ts'
import { copyPlayground } from './support/playground.ts'
import { createDatabase } from './support/supabase.ts'

const app = copyPlayground(
  'database-shop',
  join(repository, 'playground/database-shop/node_modules'),
)
let database, before, output, products, posts, orders

const rows = async (query) => (await database.asOwner(`/rest/v1/${query}`)).json()
const parser = new (parse('').defaultView.DOMParser)()
const pageIn = (name) => parser.parseFromString(app.read(name), 'text/html')
const textsOf = (page, selector) =>
  [...page.querySelectorAll(selector)].map((node) => node.textContent)

beforeAll(async () => {
  database = await createDatabase(...shopMigrations())
  await uploadShopMedia(database)
  products = await rows('products?order=sold.desc,id')
  posts = await rows('posts?published=eq.true')
  orders = await rows('orders')
  before = await database.dump()
  output = await app.build(database.env)
})

test('every product and published post is listed, and no draft, order, missing post or private screen', () => {
  expect([products.length, posts.length]).toEqual([150, 50])
  // Whether the sign-in page itself belongs in a sitemap is its owner's choice.
  const listed = app
    .listed()
    .map((url) => url.replace('https://example.com', ''))
    .filter((path) => path !== '/auth')
  expect(listed).toEqual(
    [
      '/',
      '/blog',
      '/shop',
      '/studio',
      ...products.map(({ slug }) => `/product/${slug}`),
      ...posts.map(({ slug }) => `/blog/${slug}`),
    ].sort(),
  )
  const secret = new RegExp(
    ['Post not found', 'draft-notes', ...orders.map(({ id }) => id)].join('|'),
  )
  const published = app.files().filter((name) => !name.startsWith('assets/'))
  expect(published.filter((name) => secret.test(name + app.read(name)))).toEqual([])
})

function expectPage(path, { heading, description, words }) {
  const page = pageIn(`${path}.html`)
  expect(page.title).toBe(`${heading} | Fernhill Pottery`)
  expect(page.querySelector('meta[name=description]').content).toBe(description)
  expect(textsOf(page, '.brand, h1')).toEqual(['Fernhill Pottery', heading])
  expect(textsOf(page, 'main p')).toEqual(words)
}

test('each has its own head and words, and the settings that all pages read', () => {
  for (const { slug, name, description, price_pence } of products) {
    const words = [`£${(price_pence / 100).toFixed(2)}`, description]
    expectPage(`product/${slug}`, { heading: name, description, words })
  }
  for (const { slug, title, excerpt, body } of posts)
    expectPage(`blog/${slug}`, { heading: title, description: excerpt, words: body.split('\n\n') })
})

test("the home page has a missing row's default, a count, and the list that a function reads", () => {
  const home = pageIn('index.html')
  expect(textsOf(home, 'h1, .button')).toEqual(['Pots for every day', 'See all 150 pieces'])
  expect(textsOf(home, 'h3')).toEqual(products.slice(0, 4).map(({ name }) => name))
})

test('a list is written as it first shows, and stored pictures are found', () => {
  expect(textsOf(pageIn('shop.html'), 'h3')).toHaveLength(12)
  expect(textsOf(pageIn('blog.html'), '.pager span')).toEqual(['Page 1 of 5'])
  expect([...pageIn('studio.html').images].map(({ src }) => src)).toEqual(
    ['kiln', 'shelves', 'wheel'].map(
      (name) => `${database.url}/storage/v1/object/public/media/${name}.svg`,
    ),
  )
})

test('the build changes no row, where one visit does', async () => {
  expect(await database.dump()).toEqual(before)
  expect(output).toContain('count_view')

  const origin = await app.preview()
  const { page } = await openPage()
  await page.goto(`${origin}/blog/firing-moss`)
  await expect
    .poll(() => rows('posts?select=slug&views=gt.0'), { timeout: 60_000 })
    .toEqual([{ slug: 'firing-moss' }])
  expect(await database.dump()).not.toEqual(before)
})

test('the reads of a page start ahead of its bundle, each once, and a call that writes never does', async () => {
  expect(app.read('blog/firing-moss.html')).not.toContain('count_view')
  const { page, problems } = await openPage()
  const reads = []
  page.on('request', (request) => {
    const [, name] = /\/rest\/v1\/([^?]+)/.exec(request.url()) ?? []
    if (name) reads.push(`${request.method()} ${name}`)
  })
  const expected = [
    'GET site_settings',
    'GET site_settings',
    'HEAD products',
    'POST rpc/best_sellers',
  ]
  let release
  const released = new Promise((resolve) => (release = resolve))
  await page.route(/\/assets\/index-.*\.js$/, (route) => released.then(() => route.continue()))
  await page.clock.install()
  await page.clock.pauseAt(Date.now() + 60_000)
  await page.goto(await app.preview(), { waitUntil: 'commit' })
  await expect.poll(() => reads.toSorted(), { timeout: 30_000 }).toEqual(expected)
  await expect.poll(() => problems).toEqual([expect.stringContaining('406')])
  release()
  await page.clock.resume()
  await page.waitForFunction(
    () =>
      Object.keys(document.querySelector('body:not(:has([data-prehead-file])) h3') ?? {}).length,
  )
  expect(reads.toSorted()).toEqual(expected)
  problems.splice(0, Infinity, ...problems.filter((text) => !/406|preloaded/.test(text)))
})

test('with the database stopped after a good build, the build stops and names it', async () => {
  await database.stop()
  expect(await app.failedBuild(database.env)).toContain(database.url)
  expect(app.has('sitemap.xml')).toBe(false)
})
