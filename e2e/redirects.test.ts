import { existsSync, readFileSync, statSync } from 'node:fs'
import { extname, join } from 'node:path'
import { Miniflare } from 'miniflare'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { openPage } from './support/browser.ts'
import { listen } from './support/listen.ts'
import { movedSite } from './support/moved-site.ts'

const POLICY = { 'content-security-policy': "script-src 'self'" }

/** Files, clean URLs and 404.html, as on GitHub Pages, under a policy that forbids inline scripts. */
function plainHost(dir, base) {
  return listen((request, response) => {
    const name = decodeURIComponent(new URL(request.url, 'http://host').pathname.slice(base.length))
    const file = [name, `${name}.html`, `${name}/index.html`]
      .map((candidate) => join(dir, candidate))
      .find((candidate) => existsSync(candidate) && statSync(candidate).isFile())
    response.writeHead(file ? 200 : 404, {
      'content-type': extname(file ?? '') === '.js' ? 'text/javascript' : 'text/html',
      ...POLICY,
    })
    response.end(readFileSync(file ?? join(dir, '404.html')))
  })
}

describe('on a plain static host', () => {
  let app, host
  beforeAll(async () => {
    app = movedSite({ vite: `base: '/site/', preview: { headers: ${JSON.stringify(POLICY)} }` })
    await app.build()
    host = await plainHost(join(app.root, 'dist'), '/site/')
  })
  afterAll(() => host.close())

  async function expectArrival(from, to, heading, javaScriptEnabled) {
    const { page, problems } = await openPage({ javaScriptEnabled })
    await page.goto(`${host.origin}/site${from}`, { waitUntil: 'commit' })
    await page.getByRole('heading', { name: heading, exact: true }).waitFor()
    expect(page.url()).toBe(`${host.origin}/site${to}`)
    // This host can only give 404.html for a client-only route.
    if (heading === 'Account')
      problems.splice(0, Infinity, ...problems.filter((text) => !text.includes('404')))
  }

  test.each([
    ['/old-about', '/about', 'About'],
    ['/sale', '/blog/first#offer', 'Post first'],
    ['/café', '/about?cost=%245', 'About'],
    ['/posts/first', '/blog/first', 'Post first'],
    ['/Default.aspx', '/', 'Home'],
  ])('%s leads to %s without JavaScript', (from, to, heading) =>
    expectArrival(from, to, heading, false),
  )

  test.each([
    ['/members/orders/7?tab=2#top', '/account/orders/7?tab=2#top', 'Account'],
    ['/Default.aspx?utm=x&page=About+Us', '/about', 'About'],
    ['/Default.aspx?post=first', '/blog/first', 'Post first'],
    ['/Default.aspx?page=Other', '/?page=Other', 'Home'],
    ['/?p=1', '/blog/first', 'Post first'],
    ['/#/about', '/about', 'About'],
    ['/#!/posts/first?ref=mail', '/blog/first?ref=mail', 'Post first'],
    ['/#about', '/#about', 'Home'],
  ])('%s leads to %s', (from, to, heading) => expectArrival(from, to, heading, true))

  test('no old URL is listed, and other pages load no script for it', () => {
    expect(app.listed()).toEqual(['/site/', '/site/about', '/site/blog/first'])
    expect(app.read('about.html')).not.toContain('prehead-redirects')
  })
})

describe("in Cloudflare's own asset server", () => {
  let cloudflare
  beforeAll(async () => {
    const app = movedSite({ options: "host: 'cloudflare'" })
    await app.build()
    cloudflare = new Miniflare({
      cf: false,
      modules: true,
      script: 'export default {}',
      assets: {
        directory: join(app.root, 'dist'),
        assetConfig: { not_found_handling: '404-page' },
      },
    })
  })
  afterAll(() => cloudflare.dispose())

  test.each([
    ['/old-about', 301, '/about'],
    ['/sale', 302, '/blog/first#offer'],
    ['/café', 301, '/about?cost=%245'],
    ['/posts/first/', 301, '/blog/first'],
    ['/members/a/b', 301, '/account/a/b'],
    ['/about', 200, '<h1>About</h1>'],
    ['/account', 200, '<div id="root"></div>'],
    ['/account/a/b', 200, '<div id="root"></div>'],
    ['/user/7', 200, '<div id="root"></div>'],
    ['/account/logo.svg', 200, '<svg'],
    ['/Default.aspx?post=first', 200, 'prehead-redirects.js'],
    ['/nope', 404, 'Not found'],
  ])('%s gives %i', async (path, status, expected) => {
    const response = await cloudflare.dispatchFetch(`http://localhost${path}`, {
      redirect: 'manual',
    })
    expect(response.status).toBe(status)
    const body = await response.text()
    if (response.headers.has('location')) expect(response.headers.get('location')).toBe(expected)
    else expect(body).toContain(expected)
  })
})
