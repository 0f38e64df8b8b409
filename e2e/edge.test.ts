import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { Miniflare } from 'miniflare'
import { crawlerMiddleware } from 'prehead/edge'
import { afterAll, beforeAll, beforeEach, expect, test } from 'vitest'
import { listen } from './support/listen.ts'

const GOOGLEBOT = 'Mozilla/5.0 (compatible; Googlebot/2.1; +http://www.google.com/bot.html)'
let origin, service, worker

const answers = {
  missing: (response) => response.writeHead(404).end('No such page'),
  moved: (response) => response.writeHead(301, { location: '/new' }).end(),
  closed: (response) => response.writeHead(503, { 'x-prehead-page': '1' }).end('Back soon'),
  down: (response) => response.writeHead(502).end(),
  unpaid: (response) => response.writeHead(401).end(),
  reset: (response) => response.destroy(),
  slow: () => {},
  stalled: (response) => response.writeHead(200).write('<html>'),
}

beforeAll(async () => {
  origin = await listen((request, response) => {
    if (request.url === '/login') response.writeHead(302, { location: '/home' })
    else response.setHeader('vary', 'Accept-Language')
    response.end('The origin')
  })
  service = await listen((request, response) => {
    const answer = answers[request.url.split('/').at(-1)]
    if (answer) return answer(response)
    response.writeHead(200, { 'content-encoding': 'gzip', 'set-cookie': 'a=b', link: '</a>' })
    response.end(gzipSync('Rendered'))
  })
  // No Node built-in resolves on this platform, so the build itself shows that none is used.
  const { outputFiles } = await build({
    entryPoints: [join(import.meta.dirname, '../playground/cloudflare-worker/worker.js')],
    bundle: true,
    write: false,
    platform: 'neutral',
  })
  worker = new Miniflare({
    modules: true,
    script: outputFiles[0].text,
    compatibilityDate: '2025-12-01',
    cf: false,
    bindings: { RENDER_SERVICE: service.origin, PRERENDER_TOKEN: 'sesame', RENDER_TIMEOUT: 3000 },
  })
  await worker.ready
})

afterAll(async () => {
  await worker.dispose()
  origin.close()
  service.close()
})

beforeEach(() => void (service.requests.length = 0))

const visit = (path, agent = GOOGLEBOT, { headers, ...init } = {}) =>
  worker.dispatchFetch(origin.origin + path, {
    redirect: 'manual',
    headers: { 'user-agent': agent, ...headers },
    ...init,
  })

test('a crawler gets the rendered page, and the service gets no credentials', async () => {
  const headers = { cookie: 'session=1', authorization: 'Bearer x', range: 'bytes=0-1' }
  const response = await visit('/caf%C3%A9?a=1&b=2', GOOGLEBOT, { headers })
  expect(await response.text()).toBe('Rendered')
  expect(Object.fromEntries(response.headers)).toMatchObject({ vary: 'User-Agent', link: '</a>' })
  expect(response.headers.has('set-cookie')).toBe(false)
  const [sent] = service.requests
  expect(sent.url).toBe(`/${origin.origin}/caf%C3%A9?a=1&b=2`)
  expect(sent.headers).toMatchObject({ 'x-prerender-token': 'sesame', 'user-agent': GOOGLEBOT })
  expect(Object.keys(headers).filter((name) => name in sent.headers)).toEqual([])
})

test.each([
  ['Rendered', '/', 'facebookexternalhit/1.1'],
  ['Rendered', '/', 'WhatsApp/2.23.20.0'],
  ['Rendered', '/', 'Mozilla/5.0 AppleWebKit/537.36 (KHTML, like Gecko; compatible; GPTBot/1.2)'],
  ['Rendered', '/', 'Mozilla/5.0 (compatible; ClaudeBot/1.0)'],
  ['Rendered', '/users/j.doe', GOOGLEBOT],
  ['Rendered', '/?_escaped_fragment_=', 'curl/8'],
  ['The origin', '/', 'curl/8'],
  ['The origin', '/', 'Mozilla/5.0 (X11; Linux x86_64) Chrome/140.0.0.0 Safari/537.36'],
  ['The origin', '/', 'Mozilla/5.0 (iPhone) Mobile/15E148 [Pinterest/iOS]'],
  ['The origin', '/assets/app.JS?v=1', GOOGLEBOT],
  ['The origin', '/sitemap.xml', GOOGLEBOT],
])('%s answers %s for %s', async (text, path, agent) => {
  expect(await (await visit(path, agent)).text()).toBe(text)
})

test("the renderer's own requests and other methods reach the origin", async () => {
  await visit('/', GOOGLEBOT, { headers: { 'x-prerender': '1' } })
  await visit('/form', GOOGLEBOT, { method: 'POST', body: 'a=1' })
  expect(service.requests).toEqual([])
  expect(origin.requests.at(-1)).toMatchObject({ method: 'POST', url: '/form' })
})

test("pages vary by user agent for people too, and the origin's redirects are kept", async () => {
  expect((await visit('/', 'Firefox')).headers.get('vary')).toBe('Accept-Language, User-Agent')
  expect((await visit('/a.css', 'Firefox')).headers.get('vary')).toBe('Accept-Language')
  expect((await visit('/login', 'Firefox')).status).toBe(302)
})

test('statuses and redirects are relayed, also for HEAD', async () => {
  const moved = await visit('/moved')
  expect([moved.status, moved.headers.get('location')]).toEqual([301, '/new'])
  expect((await visit('/closed')).status).toBe(503)
  const missing = await visit('/missing', GOOGLEBOT, { method: 'HEAD' })
  expect([missing.status, await missing.text()]).toEqual([404, ''])
})

test.each(['/down', '/unpaid', '/reset', '/slow', '/stalled'])(
  'the origin answers when the service is %s',
  async (path) => {
    const response = await visit(path)
    expect([response.status, await response.text()]).toEqual([200, 'The origin'])
  },
)

test('takes an origin function, a public origin and more crawlers', async () => {
  const middleware = crawlerMiddleware({
    service: service.origin,
    site: 'https://shop.test',
    crawlers: ['MyBot'],
  })
  const ask = (agent) =>
    middleware(
      new Request(`${origin.origin}/a`, { headers: { 'user-agent': agent } }),
      () => new Response('Assets'),
    ).then((response) => response.text())
  expect([await ask('mybot/1'), await ask('Firefox')]).toEqual(['Rendered', 'Assets'])
  expect(service.urls()).toEqual(['/https://shop.test/a'])
  expect(() => crawlerMiddleware({ service: 'localhost:3000' })).toThrow('with its scheme')
})
