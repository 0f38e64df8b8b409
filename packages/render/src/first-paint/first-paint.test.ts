import { expect, test } from 'vitest'
import { withFirstPaint } from './first-paint.ts'
import { withPhonePage } from './phone-page.ts'

const FONT = '@import url(https://fonts.googleapis.com/css2?family=A:wght@4;7&display=swap);'
const css =
  '.icon{height:2rem}.logo img{width:90px}.gone{display:none}.cover{background:url(/c.jpg)}'
const setup = {
  imageSizes: { '/heavy%20one.png': 200_000, '/map.svg': 20_000 },
  bundleSize: 100_000,
  mayInlineScript: true,
  patience: 8,
  inline: { sheets: { '/a.css': { css, imports: [], unread: [] } }, unveil: '/u.css' },
}

function paint(content, head = '<link rel="stylesheet" href="/a.css">', apis = []) {
  const html = `<!doctype html>\n<html>\n<head>\n${head}</head>\n<body>${content}</body>`
  return withFirstPaint(setup, { html, content, state: { afresh: true }, phoneCss: '', apis }).html
}

const MAIN = '<img src="/main.jpg">'

test.each([
  ['an icon', `<img class="icon" src="/a.png">${MAIN}`],
  [
    'a logo',
    `<p class="logo"><img src="/a.png"></p><header><a><img src="/b.png"></a>${MAIN}</header>`,
  ],
  ['a menu', `<nav>${'Tea '.repeat(200)}<img src="/a.png"></nav>${MAIN}`],
  [
    'what is hidden or small',
    `<p class="gone"><img src="/a.png"></p><img width="40" src="/b.png">${MAIN}`,
  ],
  ['nothing, though it is lazy', '<img src="/main.jpg" loading="lazy">'],
  [
    'a large one, when the app says so',
    '<img src="/a.png"><img src="/main.jpg" fetchpriority="high">',
  ],
])('the main image comes after %s', (_name, content) => {
  const eager = paint(content).match(/<img(?![^>]*lazy)[^>]*>/g)
  expect(eager).toEqual(['<img src="/main.jpg" fetchpriority="high">'])
})

test.each([
  ['far down', `<p>${'Tea '.repeat(200)}</p>${MAIN}`],
  ['heavier than the bundle', '<img src="/heavy one.png">'],
  ['a large drawing in a menu', '<nav><img src="/map.svg"></nav>'],
])('an image that is %s waits', (_name, content) => {
  expect(paint(content)).toMatch(/<img[^>]* loading="lazy"/)
})

test.each([
  ['<p class="cover"></p>', '/c.jpg'],
  ['<p style="background-image: url(&quot;/d.jpg&quot;);"></p>', '/d.jpg'],
  ['<video poster="/e.jpg"></video>', '/e.jpg'],
])('%s has its picture preloaded', (content, href) => {
  expect(paint(content + MAIN)).toContain(`as="image" href="${href}" fetchpriority="high"`)
})

test.each([
  ['<video src="/a.mp4" autoplay="">', true],
  ['<nav><video poster="/e.jpg"></video></nav>', true],
  ['<video src="/a.mp4" controls="">', false],
  ['<video poster="/e.jpg">', false],
  ['<img src="/icon.svg">', false],
])('whether %s waits is %s', (content, waits) => {
  expect(paint(content).includes(' loading="lazy"')).toBe(waits)
})

test('an image after a paragraph is asked for at once only by a wide screen, if a preload can stand for it', () => {
  const text = `<p>${'Tea '.repeat(50)}</p>`
  const html = paint(text + MAIN)
  expect(html).toContain('href="/main.jpg" fetchpriority="high" media="(min-width:768px)">')
  expect(html).toContain('<img src="/main.jpg" loading="lazy">')
  for (const image of [`<picture>${MAIN}</picture>`, '<img src="/a.jpg" srcset="/b.jpg 2x">'])
    expect(paint(text + image).match(/<\w+(?=[^>]*fetchpriority="high")/g)).toEqual(['<img'])
})

test('the origins of data and of images that wait are connected to, unless the app does that', () => {
  const own = '<link rel="preconnect" href="https://own.example">'
  const apis = ['posts', 'https://api.example', 'https://own.example']
  const html = paint(`${MAIN}<img src="https://cdn.example/a.jpg">`, own, apis)
  expect(html.match(/<link rel="preconnect"[^>]*>/g).sort()).toEqual([
    '<link rel="preconnect" href="https://api.example" crossorigin="">',
    '<link rel="preconnect" href="https://cdn.example">',
    own,
  ])
})

test('a link that some code may switch is left as it is', () => {
  const head = '<link id="theme" rel="stylesheet" href="/a.css">'
  expect(paint('', head)).toContain(`<head>\n${head}</head>`)
})

test('a declared link loads late only if it is a font', () => {
  const declared = (href) => `<link rel="stylesheet" href="${href}" data-prehead="">`
  expect(paint('', declared('/a.css'))).toContain(`<head>\n${declared('/a.css')}</head>`)
  expect(
    paint('', declared('https://fonts.googleapis.com/css2?family=A&amp;display=swap')),
  ).toMatch(/<link rel="preload"[^>]* data-prehead=""/)
  expect(
    paint(
      '',
      '<link id="font" rel="stylesheet" href="https://fonts.googleapis.com/css2?family=A&amp;display=swap">',
    ),
  ).toMatch(/<link id="font" rel="preload"/)
})

test.each([
  [8, '5000ms'],
  [20, '12500ms'],
])('with a patience of %s, pictures wait for %s at most', (patience, longest) => {
  const html = `<head></head><body>${MAIN}</body>`
  const page = { html, content: MAIN, state: {}, phoneCss: '', apis: [] }
  expect(withFirstPaint({ ...setup, patience }, page).html).toContain(`prehead 0s ${longest}`)
})

test("a font's import leaves a style without making a tag of what is around it", () => {
  const html = paint(`<style><${FONT}/style><${FONT}img onerror=a></style>`)
  expect(html).toContain('<body><style>< /style>< img onerror=a></style>')
  expect(html).toContain('<link rel="preload" href="https://fonts.googleapis.com/css2?')
})

test("a phone's page adds only what differs", () => {
  const phone = { body: '<h1>Tea</h1><i></i><p>Tap</p><hr>', media: '(max-width:9px)' }
  expect(
    withPhonePage('<h1>Tea</h1><p>Click</p><b></b><hr>', phone).html.replaceAll(
      ' data-prehead-only',
      '',
    ),
  ).toBe('<h1>Tea</h1><i="narrow"></i><p="wide">Click</p><p="narrow">Tap</p><b="wide"></b><hr>')
})
