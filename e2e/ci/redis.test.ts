import { join } from 'node:path'
import KeyvRedis from '@keyv/redis'
import Keyv from 'keyv'
import { expect, onTestFinished, test, vi } from 'vitest'
import { start, temporaryDir } from '../support/app.ts'
import { buildShop, openHandler } from '../support/shop-server.ts'

test('two servers share one cache in Redis, and outlive it', async () => {
  const cwd = temporaryDir()
  const path = join(cwd, 'redis.sock')
  const redis = start('redis-server', ['--port', '0', '--unixsocket', path, '--save', ''], { cwd })
  await vi.waitFor(() => expect(redis.output()).toMatch(/ready to accept/i), 30_000)
  const shop = await buildShop()
  onTestFinished(shop.api.close)

  const [one, two] = [1, 2].map(() => {
    const store = new KeyvRedis({ socket: { path } })
    const cache = new Keyv(store)
    const server = openHandler(shop.app.root, { cache })
    onTestFinished(() => Promise.all([server.handler.close(), store.disconnect(true)]))
    return { ...server, cache, store }
  })
  const loads = (url) => shop.api.urls().filter((other) => other === url).length
  shop.reset()
  Object.assign(shop.data.products, { 3: { name: 'Café cup' }, 4: { name: 'Jug' } })
  await one.cache.set('session', 'Not ours')

  const [first, second] = [await one.get('/products/3'), await two.get('/products/3')]
  expect(await second.text()).toContain('<h1>Café cup</h1>')
  expect(second.headers.get('etag')).toBe(first.headers.get('etag'))
  expect(loads('/products/3')).toBe(1)
  expect(await two.listed()).toEqual(await one.listed())
  expect(loads('/products')).toBe(1)

  shop.data.products[3].name = 'Mug'
  await one.handler.invalidate('/products/*')
  expect(await two.text('/products/3')).toContain('<h1>Mug</h1>')
  await two.listed()
  expect(loads('/products')).toBe(1)
  expect(await one.cache.get('session')).toBe('Not ours')
  expect([...one.errors, ...two.errors]).toEqual([])

  redis.child.kill('SIGKILL')
  await redis.ended
  // Keyv reports a read that the break cuts short as a miss, which is an invalidation to us.
  await vi.waitFor(() => expect(two.store.client.isReady).toBe(false), 10_000)
  shop.reset()
  shop.data.products[7] = { name: 'Tray' }
  expect(await two.text('/products/3')).toContain('<h1>Mug</h1>')
  for (const _ of [1, 2]) expect(await two.text('/products/7')).toContain('<h1>Tray</h1>')
  expect(loads('/products/7')).toBe(1)
  await expect(two.handler.invalidate()).rejects.toThrow('cache-failed')
})
