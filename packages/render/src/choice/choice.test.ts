import { expect, test } from 'vitest'
import { choose, chooseForRoute, COMPLETE } from './choice.ts'
import { Sampler } from './samples.ts'

const page = ({ location, status = 200, ...rest } = {}) => ({
  isPage: true,
  record: { status, location },
  comparison: { surplus: 0 },
  ...rest,
})
const failedRequests = [{ url: 'https://api.example/a', reason: 'status 500' }]

test.each([
  ['they agree', {}, {}, 'node'],
  ['effects add content', {}, { comparison: { lacks: 'content', surplus: 0 } }, 'dom'],
  [
    'only the running app knows the route',
    { isPage: false },
    { comparison: { lacks: 'content', surplus: 0 } },
    'dom',
  ],
  ['it shows no more than Node did for a broken link', { isPage: false }, {}, 'node'],
  ['only Node knows the route', {}, { isPage: false }, 'node'],
  ['an effect redirects', {}, { location: 'https://shop.example/login' }, 'dom'],
  ['an outage redirects', {}, { location: 'https://shop.example/', failedRequests }, 'node'],
  ['only Node redirects', { location: 'https://shop.example/' }, {}, 'dom'],
  ['an effect sets a status', {}, { status: 404 }, 'dom'],
  ['the emulated DOM crashes', {}, { failure: {}, comparison: { lacks: 'content' } }, 'node'],
  [
    'Node loaded what the emulated DOM could not',
    { nodeRender: { hasData: true } },
    { failedRequests, comparison: { lacks: 'content', surplus: 5, gain: -3 } },
    'node',
  ],
  [
    'an error boundary replaced much of the page',
    {},
    { failure: { isPartial: true }, comparison: { lacks: 'content', surplus: 90, gain: -85 } },
    'node',
  ],
  [
    'a refused script took much of the page with it',
    {},
    { refused: ['script'], comparison: { lacks: 'content', surplus: 90, gain: -80 } },
    'node',
  ],
  [
    'a page with a refused script is shorter in the language that visitors get',
    {},
    { refused: ['script'], comparison: { lacks: 'content', surplus: 90, gain: -10 } },
    'dom',
  ],
])('when %s', (_name, node, dom, renderer) =>
  expect(choose(page(node), page(dom)).renderer).toBe(renderer),
)

test('a route takes its most demanding sample, and shares only what its samples share', () => {
  const adding = (text) => ({
    ...COMPLETE,
    additions: { tags: [{ tag: 'title', attributes: {}, text }], assets: [] },
  })
  const styled = {
    ...COMPLETE,
    additions: { tags: [], assets: [{ tag: 'style', attributes: {}, text: 'a{}' }] },
  }
  expect(chooseForRoute([COMPLETE, { renderer: 'dom' }, adding('A')]).renderer).toBe('dom')
  expect(chooseForRoute([adding('A'), adding('A')])).toEqual(adding('A'))
  expect(chooseForRoute([styled])).toEqual(styled)
  for (const samples of [[adding('A')], [adding('A'), adding('B')], [COMPLETE, styled]])
    expect(chooseForRoute(samples).additions).toBe('each')
})

test('samples are spread over a route, and counted across rounds', () => {
  const sampler = new Sampler()
  expect(sampler.pick('/a/:id', [...'abcde'])).toEqual(['a', 'c', 'e'])
  expect(sampler.pick('/a/:id', [...'fg'])).toEqual([])
  expect(sampler.pick('/b/:id', ['a'])).toEqual(['a'])
  expect(sampler.pick('/b/:id', [...'bcde'])).toEqual(['b', 'e'])
})
