import { beforeAll, expect, test } from 'vitest'
import { createApp } from './support/app.ts'
import {
  CURRENT,
  expectTypesResolve,
  npmInstall,
  pack,
  run,
  TYPE_PACKAGES,
  TYPED_FILES,
} from './support/install.ts'
import { expectShopWorks, shopFiles } from './support/shop.ts'

const app = createApp(
  {
    ...shopFiles(),
    ...TYPED_FILES,
    'plain.mjs': `import { createElement as h } from 'react'
      import { renderToString } from 'react-dom/server'
      import { createHeadStore, HeadProvider, PageTitle, renderHead } from 'prehead'
      import { Helmet } from 'prehead/helmet'
      const store = createHeadStore()
      renderToString(h(HeadProvider, { store }, h(PageTitle, null, 'Plain'), h(Helmet, { meta: [{ name: 'author', content: 'A' }] })))
      console.log(renderHead(store).head)`,
  },
  { packages: false },
)

beforeAll(async () => npmInstall(app, [await pack(), ...CURRENT, ...TYPE_PACKAGES]))

test('the tarball does its job in an app that has no browser package', () => expectShopWorks(app))

test('its types resolve', () => expectTypesResolve(app))

test('a plain .mjs file can import it, and its entries share one store', async () => {
  expect(await run(app.root, process.execPath, 'plain.mjs')).toMatch(
    /^<title>Plain<\/title><meta name="author" content="A"/,
  )
})

test('its command runs', async () => {
  expect(await run(app.root, 'npx', '--no', '--', 'prehead', '--help')).toMatch(
    /audit[^]*merge[^]*serve[^]*submit/,
  )
})
