import { distFolder } from '@prehead/prerender'
import type { Plugin } from 'vite'
import { buildPlugin } from './build-plugin.ts'
import { configureDevServer } from './dev-server.ts'
import type { DevSite } from './dev-site.ts'
import { checkPluginOptions, type PreheadOptions } from './options.ts'
import { previewMiddleware } from './preview.ts'
import { createProject, type Project } from './project.ts'
import { HELMET_PACKAGES } from './swaps/helmet.ts'
import { swapPlugin } from './swaps/plugin.ts'
import { START_MODULE } from './swaps/react-dom.ts'
import { sharedTransforms, transformPlugin } from './transforms/plugin.ts'

/**
 * Makes `vite build` write real HTML for every route, with a sitemap and robots.txt.
 * @example export default defineConfig({ plugins: [react(), prehead({ site: 'https://example.com' })] })
 */
export function prehead(options: PreheadOptions): Plugin[] {
  checkPluginOptions(options)
  let project: Project
  let devSite: DevSite | undefined

  const main: Plugin = {
    name: 'prehead',
    config: (_config, { isPreview }) => ({
      resolve: { dedupe: ['react', 'react-dom'] },
      // Our runtime is imported by file name too, and pre-bundling would make a second copy of it.
      optimizeDeps: {
        include: ['react', 'react-dom/client'],
        exclude: ['prehead', ...(options.helmet === false ? [] : HELMET_PACKAGES)],
      },
      // Otherwise Vite answers every unknown URL with the home page.
      ...(isPreview && { appType: 'custom' }),
    }),
    configResolved(config) {
      project = createProject(options, config)
      // A linked copy of this package lies outside the folders that Vite serves.
      config.server.fs.allow.push(distFolder)
    },
    transformIndexHtml: {
      order: 'pre',
      handler: (_html, { filename }) =>
        filename.replaceAll('\\', '/') === project.htmlFile
          ? [{ tag: 'script', attrs: { type: 'module', src: START_MODULE }, injectTo: 'head' }]
          : undefined,
    },
    configureServer(server) {
      devSite = configureDevServer(server, project)
    },
    configurePreviewServer: (server) => () =>
      void server.middlewares.use(previewMiddleware(project)),
    closeBundle: () => devSite?.reset(true),
  }

  const plugins = [
    main,
    swapPlugin('client', () => project),
    transformPlugin(() => sharedTransforms(project)),
    buildPlugin(() => project),
  ]
  // Vitest reads the same configuration, and its tests mount the app themselves.
  const isVitest = (config: { plugins?: unknown[] }): boolean =>
    !!config.plugins
      ?.flat(9)
      .some((plugin) => (plugin as Plugin | undefined)?.name?.startsWith('vitest'))
  return plugins.map((plugin) => ({ apply: (config) => !isVitest(config), ...plugin }))
}
