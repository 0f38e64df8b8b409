import { expect, test } from 'vitest'
import { refusalOf } from './policy.ts'

const url = new URL('https://api.example/graphql')
const post = (body) =>
  refusalOf({ url, method: 'POST', body: typeof body === 'string' ? body : JSON.stringify(body) })

test.each([
  '{ shop { name } }',
  'query Shop($id: ID = "mutation {") { shop(id: $id, filter: { open: true }) { ...Parts } } fragment Parts on Shop { mutation }',
  '# mutation\nquery @live { a }',
])('the GraphQL query %s is sent', (query) => {
  expect([post({ query }), post([{ query }]), post(query)]).toEqual([
    undefined,
    undefined,
    undefined,
  ])
})

test.each([
  [{ query: 'mutation { buy }' }],
  [{ query: 'query A { a } mutation B { b }', operationName: 'B' }],
  [[{ query: '{ a }' }, { query: 'mutation { b }' }]],
  [{ query: 'subscription { ticks }' }],
  [{ query: 'red shoes' }],
  [{ query: '{ a } mutation' }],
  [{ extensions: { persistedQuery: {} } }],
  [[]],
  [null],
  [''],
  ['{ "query": "{ a }", broken'],
])('a POST of %j is not', (body) => expect(post(body)).toMatch(/writes|unknown/))

test('allow beats the list of analytics, and block beats allow', () => {
  const request = { url: new URL('https://plausible.io/api/stats'), method: 'GET' }
  expect(refusalOf(request)).toBe('blocked')
  expect(refusalOf(request, { allow: ['/api/stats'] })).toBeUndefined()
  expect(refusalOf(request, { allow: ['/api/stats'], block: [/plausible/] })).toBe('blocked')
})

test.each([
  ['/storage/v1/object/list/photos', undefined, undefined],
  ['/v1/projects/p/databases/(default)/documents:runQuery', undefined, undefined],
  [
    '/v1/projects/p/databases/(default)/documents/shops/1:runAggregationQuery',
    undefined,
    undefined,
  ],
  ['/1/indexes/*/queries', undefined, undefined],
  ['/1/indexes/products/query', undefined, undefined],
  ['/indexes/products/search', undefined, undefined],
  ['/1/indexes/query', 'unknown', undefined],
  ['/1/indexes/products/batch', 'unknown', undefined],
  ['/api/search', 'unknown', undefined],
  ['/rest/v1/rpc/search', 'unknown', 'unknown'],
  ['/rest/v1/views', 'writes', 'writes'],
  ['/storage/v1/object/photos/list', 'writes', 'writes'],
  ['/auth/v1/signup', 'writes', 'writes'],
  ['/v1/projects/p/databases/(default)/documents:commit', 'writes', 'writes'],
  ['/google.firestore.v1.Firestore/Write/channel', 'writes', 'writes'],
])('the refusal of a POST to %s is %s, and for a loader %s', (path, ...refusals) => {
  const request = { url: new URL(path, url), method: 'POST', body: '{}' }
  expect([refusalOf(request), refusalOf(request, { byLoader: true })]).toEqual(refusals)
})
