import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { createCache } from './cache.ts'
import { createDocument } from './document.ts'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

function setUp(settings = {}) {
  const report = vi.fn()
  const cache = createCache({ maxAge: 60, cacheSize: 10_000, version: '1', report, ...settings })
  const reply = async (path, make, key = {}) =>
    (
      await cache.get({ origin: 'https://shop.test', path, ...key }, async () => {
        const made = await make()
        return { page: typeof made === 'number' ? createDocument(made, {}) : page(made) }
      })
    )('page')
  const text = async (path, make, key) => String((await reply(path, make, key)).body)
  return { cache, report, reply, text }
}
const page = (text) => createDocument(200, {}, text)
const fail = () => Promise.reject(new Error('Down'))

function mapStore() {
  const map = new Map()
  return {
    get: async (key) => map.get(key),
    set: async (key, value) => map.set(key, value),
    delete: async (key) => map.delete(key),
    clear: async () => map.clear(),
  }
}

test('keeps a result for maxAge, and says how old it is', async () => {
  const { reply, text } = setUp()
  await text('/a', () => 'first')
  vi.advanceTimersByTime(59_000)
  expect((await reply('/a', fail)).headers).toMatchObject({
    'cache-control': 'public, max-age=60',
    age: '59',
  })
  vi.advanceTimersByTime(1000)
  expect(await text('/a', () => 'second')).toBe('second')
})

test('concurrent requests share one render, also when nothing is kept', async () => {
  const { text } = setUp({ maxAge: 0 })
  const make = vi.fn(() => 'page')
  await Promise.all([text('/a', make), text('/a', make), text('/a', make)])
  await text('/a', make)
  expect(make).toHaveBeenCalledTimes(2)
})

test('the last good copy stands in for a failure, and no failure is kept', async () => {
  const { reply, text, report } = setUp()
  await expect(text('/a', fail)).rejects.toMatchObject({ status: 500 })
  expect((await reply('/a', () => 503)).headers['cache-control']).toBe('no-store')
  expect(await text('/a', () => 'good')).toBe('good')
  vi.advanceTimersByTime(61_000)
  expect([await text('/a', fail), await text('/a', () => 503)]).toEqual(['good', 'good'])
  expect(report).toHaveBeenCalledTimes(2)
  expect((await reply('/a', () => 404)).status).toBe(404)
})

test('old entries make room for new ones, except those that are pinned', async () => {
  const { text } = setUp()
  await text('/sitemap.xml', () => 'old', { pinned: true })
  for (let n = 0; n < 20; n++) await text(`/${n}`, () => 'old')
  expect(await text('/19', () => 'new')).toBe('old')
  expect(await text('/0', () => 'new')).toBe('new')
  expect(await text('/sitemap.xml', () => 'new', { pinned: true })).toBe('old')
})

test.each([
  ['/blog/:slug', ['/blog/a', '/blog/a?page=2', '/blog/caf%C3%A9']],
  ['/blog/*', ['/blog', '/blog/a', '/blog/a?page=2', '/blog/caf%C3%A9']],
  ['/blog/café', ['/blog/caf%C3%A9']],
  ['/blog/a?page=2', ['/blog/a?page=2']],
  [undefined, ['/', '/blog', '/blog/a', '/blog/a?page=2', '/blog/caf%C3%A9']],
])('invalidate(%s)', async (pattern, dropped) => {
  const { cache, text } = setUp()
  const paths = ['/', '/blog', '/blog/a', '/blog/a?page=2', '/blog/caf%C3%A9']
  for (const path of paths) await text(path, () => '')
  await cache.invalidate(pattern)
  const remade = await Promise.all(paths.map((path) => text(path, () => path)))
  expect(remade.filter(Boolean)).toEqual(dropped)
})

test('a render that began before an invalidation is not kept', async () => {
  const { cache, text } = setUp()
  let finish
  const slow = text('/a', () => new Promise((resolve) => (finish = resolve)))
  await vi.advanceTimersByTimeAsync(1)
  await cache.invalidate('/a')
  expect(await text('/a', () => 'new')).toBe('new')
  finish('old')
  await slow
  expect(await text('/a', fail)).toBe('new')
  await expect(cache.invalidate('blog')).rejects.toThrow('is not a pattern')
})

test('instances of one build share a store, and builds do not', async () => {
  const store = mapStore()
  const [one, two] = [setUp({ cache: store }), setUp({ cache: store })]
  await one.text('/a', () => 'café')
  expect(await two.text('/a', fail)).toBe('café')
  expect(await setUp({ cache: store, version: '2' }).text('/a', () => 'next')).toBe('next')
  await one.cache.invalidate('/a')
  expect(await two.text('/a', () => 'new')).toBe('new')
})

test('a store that hangs is waited for once, and memory takes over', async () => {
  const { text, report } = setUp({ cache: { ...mapStore(), get: () => new Promise(() => {}) } })
  const first = text('/a', () => 'page')
  await vi.advanceTimersByTimeAsync(1000)
  expect([await first, await text('/a', () => 'again')]).toEqual(['page', 'page'])
  expect(report.mock.calls).toMatchObject([[{ code: 'cache-failed' }]])
})
