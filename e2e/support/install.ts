import { readdirSync } from 'node:fs'
import { join } from 'node:path'
import { expect } from 'vitest'
import { repository, start, temporaryDir } from './app.ts'

export async function run(cwd, command, ...args) {
  const { code, output } = await start(command, args, { cwd }).ended
  expect(code, output).toBe(0)
  return output
}

/** Packs dist/ as it is. Building it again would pull it from under the other tests. */
export async function pack() {
  const dir = temporaryDir()
  await run(repository, 'npm', 'pack', '--ignore-scripts', '--pack-destination', dir)
  return join(dir, readdirSync(dir)[0])
}

export const CURRENT = [
  'react@19',
  'react-dom@19',
  'vite@8',
  '@vitejs/plugin-react@6',
  'react-router@7',
]

export const npmInstall = (app, packages) =>
  run(app.root, 'npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...packages)

export const TYPED_FILES = {
  'tsconfig.json': JSON.stringify({
    compilerOptions: {
      strict: true,
      noEmit: true,
      jsx: 'react-jsx',
      module: 'nodenext',
      target: 'es2023',
      skipLibCheck: true,
    },
    files: ['typed.tsx'],
  }),
  'typed.tsx': `import { HeadContent, JsonLd, PageTitle, usePageData, type LoaderArgs, type PageProps } from 'prehead'
    import { crawlerMiddleware } from 'prehead/edge'
    import { Helmet } from 'prehead/helmet'
    import { createHandler } from 'prehead/server'
    import { writeSitemaps } from 'prehead/sitemap'
    import { prehead as forVike } from 'prehead/vike'
    import { prehead } from 'prehead/vite'
    import { routes } from 'virtual:prehead/routes'
    export const used = [crawlerMiddleware, createHandler, writeSitemaps, forVike, routes[0]?.path, prehead({ site: 'https://shop.example' })]
    const loader = async ({ params }: LoaderArgs<{ id: string }>) => ({ name: params.id })
    export const Page = ({ data, params }: PageProps<typeof loader>) => <><PageTitle>{data.name.length} {params.id} {usePageData('a', async () => 1).toFixed()}</PageTitle><HeadContent merge /><Helmet title="A" />
      <JsonLd data={{ '@type': 'Restaurant', name: 'A' }} /></>
    // @ts-expect-error
    prehead({ site: 'https://shop.example', trailingSlash: true })
    // @ts-expect-error
    export const wrong = <JsonLd data={{ '@type': 'Restaurnat' }} />
    // @ts-expect-error
    routes.nothing`,
}
export const TYPE_PACKAGES = ['typescript@5.9', '@types/react@19', '@types/node@20']

export const expectTypesResolve = (app) =>
  run(app.root, process.execPath, 'node_modules/typescript/bin/tsc')
