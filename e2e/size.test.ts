import { expect, test } from 'vitest'
import { weigh, weighHandoverScript } from '../scripts/size.mjs'

test('the three components add at most 2.9 kB, with no warnings and nothing unasked for', async () => {
  const { bytes, code } = await weigh(['PageTitle', 'HeadContent', 'HeadOutlet'])
  expect(bytes).toBeLessThanOrEqual(2900)
  expect(code).not.toMatch(/console\.|twitter:card|schema\.org|classList|node:/)
})

test("the runtime adds at most 4.9 kB to the app's bundle, and the handover script 6.9 kB", async () => {
  expect((await weigh(['startPage', 'createAppRoot'])).bytes).toBeLessThanOrEqual(4900)
  expect(weighHandoverScript()).toBeLessThanOrEqual(6900)
})

test('the public exports are the ones we mean to keep', async () => {
  const namesOf = async (entry) =>
    Object.keys(await import(`../dist/${entry}.js`))
      .sort()
      .join(' ')
  expect(await namesOf('index')).toBe(
    'ClientOnly HeadContent HeadOutlet HeadProvider HttpStatus JsonLd PageTitle RouteMeta Seo SitemapEntry createHeadStore renderHead useHead usePageData',
  )
  expect(await namesOf('helmet')).toBe('Helmet HelmetData HelmetProvider MetaTags default')
  for (const entry of ['vite', 'vike'])
    expect(await namesOf(entry)).toBe('aiSearchCrawlers aiTrainingCrawlers fromFile prehead')
})
