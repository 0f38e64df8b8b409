import { symlinkSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'
import { parseSite } from '@prehead/core'
import { expect, test } from 'vitest'
import {
  canonical,
  found,
  links,
  NOINDEX,
  page,
  redirect,
  SITE,
  sitemap,
  writeSite,
} from '../testing/site.ts'
import { auditFolder } from './audit-folder.ts'

const site = parseSite(SITE)

test('a finding has the address that the site uses for the page', async () => {
  const lang = ''
  const folder = writeSite({
    'a.html': page('A', { lang }),
    'b.html': page('B', { lang, head: canonical('/b') }),
    'c/index.html': page('C', { lang }),
    '100% #1?.html': page('D', { lang }),
  })
  const { findings } = await auditFolder(folder, site)
  expect(findings.map(({ url }) => url.slice(SITE.length))).toEqual([
    '/100%25%20%231%3F.html',
    '/a.html',
    '/b',
    '/c/',
  ])
})

test('a file and a folder of one name are two pages', async () => {
  const files = {
    'a.html': redirect('/a/'),
    'a/index.html': page('A'),
    'b.html': page('B', { body: links('/a/') }),
  }
  expect(await found(files)).toEqual([])
  expect(await found({ ...files, 'c.html': page('C', { body: links('/a.html') }) })).toEqual([
    'link-redirect /c',
  ])
})

test('shells, fragments and proofs of ownership are not pages', async () => {
  const files = {
    '200.html': '<!doctype html><div id="root"></div>',
    'google0123456789abcdef.html': 'google-site-verification: google0123456789abcdef.html',
    'partials/menu.html': '<nav>Menu</nav>',
  }
  expect(await found(files)).toEqual([])
})

test('the parts of a sitemap index are read, gzipped or not', async () => {
  const files = {
    'robots.txt': `Sitemap: ${SITE}/maps/all.xml`,
    'maps/all.xml': `<sitemapindex><sitemap><loc>${SITE}/maps/1.xml.gz</loc></sitemap><sitemap><loc>${SITE}/maps/all.xml</loc></sitemap></sitemapindex>`,
    'maps/1.xml.gz': gzipSync(sitemap('/', '/a/')),
    'a/index.html': page('A', { head: NOINDEX }),
  }
  expect(await found(files)).toEqual(['sitemap-noindex /a'])
})

test('a site under a sub-path, with routes that have no file', async () => {
  const files = {
    'a.html': page('A', { body: links('/docs/', '/docs/app/1', '/pricing', '/docs/nope') }),
  }
  expect(await found(files, { site: `${SITE}/docs`, served: ['/app/*'] })).toEqual([
    'link-broken /a',
  ])
})

const cafe = page('A', { body: `<p id="café">${links('#caf%C3%A9')}` })
test.each([
  ['a byte-order mark and CRLF', `\ufeff${cafe.replaceAll('><', '>\r\n<')}`],
  ['UTF-16', Buffer.from(`\ufeff${cafe}`, 'utf16le')],
  ['a declared code page', Buffer.from(cafe.replace('utf-8', 'iso-8859-1'), 'latin1')],
  ['one byte that is not UTF-8', Buffer.concat([Buffer.from(cafe), Buffer.from([0xa0])])],
  ['no head or body tags', cafe.replace(/<\/?(?:head|body)>/g, '')],
  [
    'a tracking pixel in its head',
    cafe.replace('<title>', '<noscript><img src="p.gif"></noscript><title>'),
  ],
])('a page with %s reads the same', async (_, content) => {
  expect(await found({ 'a.html': content })).toEqual([])
})

test('a link back to a parent folder is not followed', async () => {
  const folder = writeSite({ 'a/index.html': page('A') })
  symlinkSync(folder, join(folder, 'a/loop'), 'junction')
  expect((await auditFolder(folder, site)).pageCount).toBe(1)
})

test('a folder with nothing to audit is an error, not a pass', async () => {
  await expect(auditFolder(writeSite({ 'a.txt': '' }), site)).rejects.toThrow('has no HTML file')
  await expect(auditFolder(writeSite({ 'a.html': '<p>' }), site)).rejects.toThrow('whole page')
  await expect(auditFolder(join(writeSite({}), 'nope'), site)).rejects.toThrow('could not be read')
})
