import { join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { PNPM } from '../../scripts/pnpm.mjs'
import { createApp, IN_NODE, repository } from '../support/app.ts'
import {
  CURRENT,
  expectTypesResolve,
  npmInstall,
  pack,
  run,
  TYPE_PACKAGES,
  TYPED_FILES,
} from '../support/install.ts'
import { expectShopWorks, shopFiles } from '../support/shop.ts'

const sources = { 'git URL': `git+file://${repository}` }
beforeAll(async () => {
  sources.tarball = await pack()
})

// npm with the tarball is part of `npm test`.
test.each([
  ['npm', 'git URL'],
  ['pnpm', 'tarball'],
  ['pnpm', 'git URL'],
])('%s installs it from the %s', async (manager, source) => {
  // pnpm builds a package from git only when the app allows that very commit.
  const commit = (await run(repository, 'git', 'rev-parse', 'HEAD')).trim()
  const allow =
    source === 'git URL'
      ? {
          'pnpm-workspace.yaml': `onlyBuiltDependencies:\n  - 'prehead@${sources[source]}#${commit}'\n`,
        }
      : {}
  const app = createApp({ ...shopFiles(), ...TYPED_FILES, ...allow }, { packages: false })
  const packages = [sources[source], ...CURRENT, ...TYPE_PACKAGES]
  await (manager === 'npm'
    ? npmInstall(app, packages)
    : run(app.root, 'npx', '--yes', PNPM, 'add', ...packages))
  await expectShopWorks(app)
  await expectTypesResolve(app)
})

test.each([
  [
    'React 18, Vite 5 and react-router-dom 6',
    'react@18 react-dom@18 vite@5 @vitejs/plugin-react@4 react-router-dom@6',
  ],
  [
    'React 19, Vite 6 and react-router-dom 7',
    'react@19 react-dom@19 vite@6 @vitejs/plugin-react@4 react-router-dom@7',
  ],
  [
    'React 19, Vite 7 and React Router 7',
    'react@19 react-dom@19 vite@7 @vitejs/plugin-react@5 react-router@7',
  ],
  [
    'React 19, Vite 8 and React Router 8, on Node 22',
    'react@19 react-dom@19 vite@8 @vitejs/plugin-react@6 react-router@8',
  ],
])('the tarball works with %s', async (name, versions) => {
  let node = process.execPath
  if (name.includes('Node 22')) {
    const holder = createApp({}, { packages: false })
    await npmInstall(holder, [`node-${process.platform}-${process.arch}@22`])
    node = join(holder.root, `node_modules/node-${process.platform}-${process.arch}/bin/node`)
  }
  const app = createApp(shopFiles(/react-router[\w-]*/.exec(versions)[0]), {
    packages: false,
    node,
  })
  await npmInstall(app, [sources.tarball, ...versions.split(' ')])
  await expectShopWorks(app)
})

test('an app that imports both react-router-dom and react-router/dom renders in Node', async () => {
  const main = `import { createRoot } from 'react-dom/client'
    import { RouterProvider } from 'react-router/dom'
    import { createBrowserRouter, useLocation } from 'react-router-dom'
    const Page = () => <h1>At {useLocation().pathname}</h1>
    const router = createBrowserRouter([{ path: '/', element: <Page /> }])
    createRoot(document.getElementById('root')).render(<RouterProvider router={router} />)`
  const app = createApp({ 'src/main.jsx': main }, { ...IN_NODE, packages: false })
  const versions = 'react@19 react-dom@19 vite@8 @vitejs/plugin-react@6 react-router-dom@7'
  await npmInstall(app, [sources.tarball, ...versions.split(' ')])
  await app.build()
  expect(app.read('index.html')).toContain('<h1>At <!-- -->/</h1>')
})
