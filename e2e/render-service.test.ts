import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import express from 'express'
import { createRenderService } from 'prehead/server'
import prerender from 'prerender-node'
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest'
import { findChromium } from '../scripts/chromium.mjs'
import { buildCapturedApp } from './support/captured-app.ts'
import { listen } from './support/listen.ts'
import { startServe } from './support/serve.ts'

let app, site, other, service

const xml = (root, item, paths) =>
  `<${root}>${paths.map((url) => `<${item}><loc>${url}</loc></${item}>`).join('')}</${root}>`

beforeAll(async () => {
  app = await buildCapturedApp()
  other = await listen((_, response) => response.end('Not to be reached'))
  site = await listen(
    express()
      .use(prerender)
      .use(express.static(app.outDir))
      .get('/redirect', (request, response) => response.redirect(301, request.query.to))
      .get('/status', (_, response) => response.json({ up: true }))
      .get('/sitemap.xml', (_, response) =>
        response.send(xml('sitemapindex', 'sitemap', [`${site.origin}/part.xml`])),
      )
      .get('/part.xml', (_, response) =>
        response.send(xml('urlset', 'url', [`${site.origin}/docs`, `${other.origin}/docs`])),
      )
      .use((_, response) => response.send(app.shell)),
  )
  service = await startServe(['--render', site.origin, '--token', '007', '--warm'])
  prerender.set('prerenderServiceUrl', service.origin).set('prerenderToken', '007')
})

afterAll(async () => {
  expect(await service.stop()).toBe(0)
  site.close()
  other.close()
  rmSync(app.outDir, { recursive: true })
})

/** Through the site, and so through prerender-node. */
const crawl = (path) =>
  fetch(site.origin + path, { redirect: 'manual', headers: { 'user-agent': 'Twitterbot/1.0' } })
const ask = (path, headers) =>
  fetch(`${service.origin}/${path}`, {
    redirect: 'manual',
    headers: { 'x-prerender-token': '007', ...headers },
  })
const renders = (path) =>
  site.requests.filter(({ url, headers }) => url === path && headers['x-prerender']).length

test("warms its cache from a sitemap index, with its own origins' pages only", async () => {
  await vi.waitFor(() => expect(service.output()).toContain('1 cached, 1 failed'), 60_000)
  expect(await (await crawl('/docs')).text()).toContain('<div id="root">Docs</div>')
  expect(renders('/docs')).toBe(1)
})

test('prerender-node gets the whole page without scripts, rendered once', async () => {
  const pages = await Promise.all(['', '', '?utm_source=x'].map((q) => crawl(`/product${q}`)))
  const html = await pages[2].text()
  expect(html).toContain('<meta charset="utf-8"><title>Teapot</title>')
  expect(html).toContain(`<link rel="canonical" href="${site.origin}/product">`)
  expect(html).toContain('<h1>Teapot')
  expect(new Set(html.match(/<script[^>]*>/g))).toEqual(
    new Set(['<script type="application/ld+json">']),
  )
  expect([renders('/product'), renders('/product.json')]).toEqual([1, 1])

  const again = await ask(`render?url=${encodeURIComponent(`${site.origin}/product`)}`, {
    'if-none-match': pages[0].headers.get('etag'),
  })
  expect(again.status).toBe(304)
  expect((await ask(encodeURIComponent(`${site.origin}/product`))).status).toBe(200)
})

test("a visitor's credentials do not reach the site", async () => {
  await ask(`${site.origin}/storage`, { cookie: 'session=1', authorization: 'Bearer x' })
  expect(renders('/storage')).toBe(1)
  expect(site.requests.filter(({ headers }) => headers.cookie || headers.authorization)).toEqual([])
})

test('honours prerender-status-code and prerender-header', async () => {
  const gone = await crawl('/gone')
  expect([gone.status, gone.headers.get('x-robots-tag')]).toEqual([410, 'noarchive'])
  expect(await gone.text()).not.toContain('prerender-')
  const { status, headers } = await crawl('/moved')
  expect([status, headers.get('location'), headers.has('set-cookie')]).toEqual([
    301,
    '/caf%C3%A9',
    false,
  ])
})

test('what is not a page is passed on as it is', async () => {
  expect(await (await crawl('/status')).json()).toEqual({ up: true })
})

test('redirects are returned, and no other local origin is ever asked', async () => {
  for (const [path, status, location] of [
    [`/redirect?to=${other.origin}/x`, 301, `${other.origin}/x`],
    [`/leave?other=${other.origin}`, 302, `${other.origin}/elsewhere`],
    ['/old', 302, `${site.origin}/docs/intro`],
  ]) {
    const response = await crawl(path)
    expect([response.status, response.headers.get('location')]).toEqual([status, location])
  }
  expect((await ask(`${other.origin}/`)).status).toBe(403)
  expect(await (await crawl(`/bounce?other=${other.origin}`)).text()).toContain(
    'rejected,rejected,rejected,rejected',
  )
  expect(other.requests).toEqual([])
})

test('refuses a wrong token and what is not a URL', async () => {
  expect((await ask(`${site.origin}/docs`, { 'x-prerender-token': '7' })).status).toBe(401)
  expect((await fetch(`${service.origin}/${site.origin}/docs`)).status).toBe(401)
  expect((await ask('docs')).status).toBe(400)
  expect((await ask(`${site.origin}/${'a'.repeat(3000)}`)).status).toBe(414)
})

test('a page that throws gives a bare 500, and the log says why', async () => {
  const response = await crawl('/broken')
  expect([response.status, await response.text()]).toEqual([500, 'Internal Server Error\n'])
  await vi.waitFor(() => expect(service.output()).toContain('/broken threw "No such price"'))
})

test('a page under way survives a crash of the browser, and a full queue answers 503', async () => {
  const executablePath = join(app.outDir, 'browser.sh')
  const script = `#!/bin/sh\necho $$ > "$0.pid"\nexec "${findChromium()}" "$@"\n`
  writeFileSync(executablePath, script, { mode: 0o755 })
  const own = await createRenderService({
    origins: [site.origin],
    maxQueue: 0,
    browser: { executablePath, tabs: 1 },
  })
  onTestFinished(own.close)
  const get = (path) => own(new Request(`http://service.test/${site.origin}${path}`))
  const pid = () => Number(readFileSync(`${executablePath}.pid`, 'utf8'))
  const scripts = () => site.urls().filter((url) => url.endsWith('.js')).length

  const [before, first] = [scripts(), pid()]
  const underWay = get('/ready')
  expect((await get('/timer')).status).toBe(503)
  await vi.waitFor(() => expect(scripts()).toBeGreaterThan(before), 60_000)
  process.kill(first, 'SIGKILL')
  expect(await (await underWay).text()).toContain('<main>Ready</main>')
  expect(pid()).not.toBe(first)
})

test('bad flags are explained', async () => {
  const render = ['--render', site.origin]
  await expect(startServe([...render, '--host', '0.0.0.0'])).rejects.toThrow('PRERENDER_TOKEN')
  await expect(startServe([...render, '--port', 'abc'])).rejects.toThrow('the port is abc')
  await expect(startServe(['--render', 'shop.test'])).rejects.toThrow('with its scheme')
  const taken = new URL(site.origin).port
  await expect(startServe([...render, '--port', taken])).rejects.toThrow('listen-failed')
})
