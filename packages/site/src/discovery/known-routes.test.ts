import { ruleLookup } from '@prehead/render'
import { expect, test } from 'vitest'
import { KnownRoutes } from './known-routes.ts'

test('routes give their own URLs, and claim the paths under them', () => {
  const routes = new KnownRoutes({
    origin: 'https://shop.example',
    base: '/app/',
    trailingSlash: 'never',
  })
  const added = [
    '/app/about',
    '/app/:slug',
    '/app/:lang?/help',
    '/app/docs/*',
    '/app/users/:id',
    '/elsewhere',
  ]
  expect(added.flatMap((route) => routes.add(route))).toEqual(['/about', '/help', '/docs'])
  expect(['/about', '/rye', '/users/7', '/docs/a/b'].map((path) => routes.routeOf(path))).toEqual([
    '/about',
    '/:slug',
    '/users/:id',
    '/docs/*',
  ])
  expect(routes.unfilled(['/about', '/users/7'], ruleLookup({}))).toEqual(['/:slug'])
})
