import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { createApp, repository, SITE } from './support/app.ts'
import { openPage } from './support/browser.ts'
import { headOfFile, headOfPage } from './support/head.ts'
import { serveFolder } from './support/static-host.ts'

const config = (plugin, call) => `
import react from '@vitejs/plugin-react'
import framework from '${plugin}/plugin'
import { prehead } from 'prehead/vike'
export default { plugins: [react(), ${call}, prehead({ site: '${SITE}', paths: ['/live'], feeds: [{ path: '/rss.xml', format: 'rss', title: 'News', description: 'News', include: '/post' }] })] }`

const page = (head, name) => `import { useEffect } from 'react'
import { Seo, SitemapEntry } from 'prehead'
export function Page() {
  useEffect(() => { window.mounted = true }, [])
  return <>${head}<h1>${name}</h1><a href="/post">Post</a><a href="/nowhere">Nowhere</a></>
}`
const PAGES = {
  index: page('', 'Home'),
  post: page(
    '<Seo title="Post" description="About tea" image="/tea.png" article={{ publishedTime: "2026-03-04" }} /><SitemapEntry priority={0.9} />',
    'Post',
  ),
  legal: page('<Seo noindex />', 'Legal'),
}
const pagesAs = (name) =>
  Object.fromEntries(
    Object.entries(PAGES).map(([folder, code]) => [`pages/${folder}/${name}`, code]),
  )

const onServer = (framework, hook) => `
import { renderToString } from 'react-dom/server'
import { dangerouslySkipEscape, escapeInject } from '${framework}/server'
import { createHeadStore, HeadProvider, renderHead } from 'prehead'
export function ${hook}({ Page }) {
  const store = createHeadStore()
  const body = renderToString(<HeadProvider store={store}><Page /></HeadProvider>)
  return escapeInject\`<!DOCTYPE html><html lang="en"><head><meta charset="UTF-8"><title>Default</title>\${dangerouslySkipEscape(renderHead(store).head)}</head><body><div id="root">\${dangerouslySkipEscape(body)}</div></body></html>\`
}`
const inBrowser = (hook) => `import { hydrateRoot } from 'react-dom/client'
export function ${hook}({ Page }) { hydrateRoot(document.getElementById('root'), <Page />) }`

describe.each([
  [
    'vite-plugin-ssr on Vite 7',
    'e2e/stacks/vite-7',
    {
      ...pagesAs('index.page.jsx'),
      'vite.config.js': config('vite-plugin-ssr', 'framework({ prerender: true })'),
      'renderer/_default.page.server.jsx': onServer('vite-plugin-ssr', 'render'),
      'renderer/_default.page.client.jsx': inBrowser('render'),
    },
  ],
  [
    'Vike on Vite 8',
    'e2e',
    {
      ...pagesAs('+Page.jsx'),
      'vite.config.js': config('vike', 'framework()'),
      'pages/+config.js': 'export default { prerender: true }',
      'pages/+onRenderHtml.jsx': onServer('vike', 'onRenderHtml'),
      'pages/+onRenderClient.jsx': inBrowser('onRenderClient'),
    },
  ],
  [
    'Vike with vike-react',
    'e2e',
    {
      ...pagesAs('+Page.jsx'),
      'vite.config.js': config('vike', 'framework()'),
      'pages/+config.js':
        "import vikeReact from 'vike-react/config'\nexport default { extends: vikeReact, prerender: true, title: 'Default' }",
      'pages/+Wrapper.jsx': `import { createHeadStore, HeadProvider } from 'prehead'
      import { usePageContext } from 'vike-react/usePageContext'
      export function Wrapper({ children }) {
        const pageContext = usePageContext()
        if (!import.meta.env.SSR) return children
        pageContext.headStore ??= createHeadStore()
        return <HeadProvider store={pageContext.headStore}>{children}</HeadProvider>
      }`,
      'pages/+headHtmlEnd.js': `import { renderHead } from 'prehead'\nexport const headHtmlEnd = ({ headStore }) => renderHead(headStore).head`,
    },
  ],
])('%s', (_name, stack, files) => {
  const app = createApp(files, { packages: join(repository, stack, 'node_modules') })
  rmSync(join(app.root, 'index.html'))

  test('its pages gain a head, a sitemap, robots.txt, a feed and the audit', async () => {
    const output = await app.build()
    const head = headOfFile(app.read('client/post/index.html'))
    expect(head.filter((line) => /^title|canonical|og:image/.test(line))).toEqual([
      'title Post',
      `link rel=canonical href=${SITE}/post`,
      `meta property=og:image content=${SITE}/tea.png`,
    ])
    expect(headOfFile(app.read('client/index.html'))[0]).toBe('title Default')
    expect(app.read('client/sitemap.xml').match(/<url>.*?<\/url>/g)).toEqual([
      `<url><loc>${SITE}/</loc></url>`,
      `<url><loc>${SITE}/live</loc></url>`,
      `<url><loc>${SITE}/post</loc><priority>0.9</priority></url>`,
    ])
    expect(app.read('client/robots.txt')).toContain(`Sitemap: ${SITE}/sitemap.xml`)
    expect(app.read('client/rss.xml')).toContain('About tea')
    expect(output).toContain('left out, noindex: /legal')
    expect(output).toContain('/nowhere')
  })

  test('hydration keeps the head', async () => {
    const { page: tab } = await openPage()
    await tab.goto(`${await serveFolder(join(app.root, 'dist/client'))}/post`)
    await tab.waitForFunction(() => window.mounted)
    expect(await headOfPage(tab)).toEqual(headOfFile(app.read('client/post/index.html')))
  })
})
