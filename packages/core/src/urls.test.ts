import { posix } from 'node:path'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import {
  absolutePageUrl,
  assetUrl,
  decodedFileName,
  linkedPath,
  normalizePath,
  pageFile,
  pageUrl,
  parseSite,
  parseUserPath,
  patternTable,
} from './index.ts'

const site = parseSite('https://shop.example', '/blog/')
const always = { ...site, trailingSlash: 'always' }

test.each([
  ['café/', '/caf%C3%A9'],
  ['/caf%c3%a9', '/caf%C3%A9'],
  ['//a/./b/../c#top', '/a/c'],
  ['/100%', '/100%25'],
  ['/%41%2f', '/A%2F'],
  ['/a b?q=x y&r=%26', '/a%20b?q=x%20y&r=%26'],
  ['/a?', '/a'],
])('the normal form of %s is %s', (input, path) => expect(normalizePath(input)).toBe(path))

test('the base is there exactly once', () => {
  expect(pageUrl(site, '/blog/1')).toBe('https://shop.example/blog/blog/1')
  expect(pageUrl(always, '/a?b=1')).toBe('https://shop.example/blog/a/?b=1')
  expect(['/a.png', '/blog/a.png', 'a.png'].map((href) => assetUrl(site, href))).toEqual(
    Array(3).fill('https://shop.example/blog/a.png'),
  )
  expect(absolutePageUrl(always, '/a')).toBe('https://shop.example/blog/a/')
  expect(
    ['/blog', '/blogs', '../b', 'mailto:a', '//other.example/blog/a'].map((href) =>
      linkedPath(site, href, pageUrl(site, '/a/x')),
    ),
  ).toEqual(['/', undefined, '/b', undefined, undefined])
})

test.each([
  '/../etc',
  '/a/%2e%2e/b',
  '/a/..%2fb',
  '/a\\b',
  '/a\0',
  '',
  7,
  'https://other.example/blog/a',
  `/${'é'.repeat(400)}`,
])('the path %j is refused', (input) =>
  expect(() => parseUserPath(site, input)).toThrow('invalid-path'),
)

test.each([undefined, 'shop.example', 'ftp://shop.example', 'https://shop.example/other'])(
  'the site %s is refused',
  (input) => {
    expect(() => parseSite(input, '/blog/')).toThrow('invalid-option')
  },
)

test('the most specific pattern comes first', () => {
  const patterns = ['*', '/a/*', '/:x/b', '/a/:y', '/a/b/*', '/a/b', '/a/b/c?']
  expect(
    patternTable(Object.fromEntries(patterns.map((pattern) => [pattern, pattern])))('/a/b?q'),
  ).toEqual(['/a/b', '/a/b/c?', '/a/b/*', '/a/:y', '/a/*', '/:x/b', '*'])
})

describe('for any text as a path', () => {
  const piece = fc.oneof(
    fc.constantFrom(
      '/',
      '/',
      '..',
      '.',
      '%2e',
      '%2F',
      '%5c',
      '\\',
      '%',
      '%00',
      '%25',
      '東',
      'é',
      ' ',
      'a',
      '\ud800',
    ),
    fc.string({ unit: 'binary', maxLength: 2 }),
  )
  const paths = fc.array(piece, { maxLength: 8 }).map((pieces) => normalizePath(pieces.join('')))
  const holds = (check) =>
    fc.assert(fc.property(paths, fc.constantFrom(site, always), check), { seed: 8, numRuns: 3000 })

  test('its URL leads back to it', () =>
    holds((path, one) => {
      expect(normalizePath(path)).toBe(path)
      expect(linkedPath(one, pageUrl(one, path))).toBe(path)
    }))

  test('its file is inside the folder and is the one that a host looks up, or it is refused', () =>
    holds((path, one) => {
      if (decodedFileName(path) === undefined)
        return void expect(() => pageFile(one, path)).toThrow('invalid-path')
      const file = pageFile(one, path)
      expect(posix.join('/out', file)).toBe(`/out/${file}`)
      expect(file).not.toMatch(/[\\\0]/)
      const asked = decodeURIComponent(new URL(pageUrl(one, path)).pathname).slice(one.base.length)
      expect(file).toBe(
        asked === '' || asked.endsWith('/') ? `${asked}index.html` : `${asked}.html`,
      )
    }))
})
