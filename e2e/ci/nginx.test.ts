import { chmodSync, cpSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import { start, temporaryDir } from '../support/app.ts'
import { listen } from '../support/listen.ts'
import { movedSite } from '../support/moved-site.ts'

describe.each([
  { base: '', slash: '', trailingSlash: 'never' },
  { base: '/site', slash: '/', trailingSlash: 'always' },
])(
  'nginx with base "$base/" and trailingSlash $trailingSlash',
  ({ base, slash, trailingSlash }) => {
    let origin, nginx
    const get = (path) => fetch(origin + base + path, { redirect: 'manual' })

    beforeAll(async () => {
      const app = movedSite({
        options: `host: 'nginx', trailingSlash: '${trailingSlash}'`,
        vite: `base: '${base}/'`,
      })
      await app.build()
      const dir = temporaryDir()
      chmodSync(dir, 0o755)
      cpSync(join(app.root, 'dist'), `${dir}/www${base}`, { recursive: true })
      const free = await listen(() => {})
      free.close()
      origin = free.origin
      const temporaryPaths = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
        (name) => `${name}_temp_path ${dir}/${name};`,
      )
      writeFileSync(
        join(dir, 'main.conf'),
        `daemon off; master_process off; pid ${dir}/pid; events {}
      http {
        access_log off; ${temporaryPaths.join(' ')}
        server { listen ${new URL(origin).host}; root ${dir}/www; include ${dir}/www${base}/nginx.conf; }
      }`,
      )
      nginx = start('nginx', ['-e', 'stderr', '-p', dir, '-c', 'main.conf'], { cwd: dir })
      await vi.waitFor(() => get('/').catch(() => expect.unreachable(nginx.output())), 20_000)
    })
    afterAll(() => expect(nginx.output()).toBe(''))

    test.each([
      ['/old-about', 301, `/about${slash}`],
      ['/old-about/?a=1&b=2', 301, `/about${slash}?a=1&b=2`],
      ['/about.html', 301, `/about${slash}`],
      ['/?p=1', 301, `/blog/first${slash}`],
      ['/sale?a=1', 302, `/blog/first${slash}?a=1#offer`],
      ['/caf%c3%a9', 301, `/about${slash}?cost=%245`],
      ['/posts/a%20b+c', 301, `/blog/a%20b+c${slash}`],
      ['/members', 301, `/account${slash}`],
      ['/members/a/b', 301, '/account/a/b'],
      ['/Default.aspx?utm=x&page=About%20Us', 301, `/about${slash}`],
      ['/Default.aspx?post=first&utm=x', 301, `/blog/first${slash}`],
      ['/Default.aspx?xpage=About+Us', 301, '/?xpage=About+Us'],
      [`/about${slash ? '' : '/'}?a=1`, 301, `/about${slash}?a=1`],
    ])('%s redirects with %i', async (path, status, location) => {
      const response = await get(path)
      expect([response.status, response.headers.get('location')]).toEqual([status, base + location])
    })

    test.each([
      ['/', 200, '<h1>Home</h1>'],
      [`/about${slash}`, 200, '<h1>About</h1>'],
      [`/blog/first${slash}`, 200, 'first</h1>'],
      [`/account${slash}`, 200, '<div id="root"></div>'],
      [`/account/a/b${slash}`, 200, '<div id="root"></div>'],
      [`/user/7${slash}`, 200, '<div id="root"></div>'],
      ['/account/logo.svg', 200, '<svg'],
      ['/sitemap.xml', 200, '<urlset'],
      [`/blog${slash}`, 404, '<h1>Not found</h1>'],
      [`/Old-About${slash}`, 404, '<h1>Not found</h1>'],
      ['/nginx.conf', 404, ''],
    ])('%s gives %i', async (path, status, text) => {
      const response = await get(path)
      expect([response.status, await response.text()]).toEqual([
        status,
        expect.stringContaining(text),
      ])
    })
  },
)
