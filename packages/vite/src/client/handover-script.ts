import { hash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { posix } from 'node:path'
import { internalFile, UNVEIL } from '@prehead/render'
import type { Plugin } from 'vite'
import type { Project } from '../project.ts'

type OwnAsset = 'handover' | 'handover-afresh' | 'handover-light' | 'unveil'

/** One of the files that Prehead adds to the assets, named by its content. */
export function ownAsset(
  { config }: Project,
  name: OwnAsset,
): { fileName: string; source: string } {
  const [source, ending] =
    name === 'unveil' ? [UNVEIL, 'css'] : [readFileSync(internalFile(name), 'utf8'), 'js']
  const fileName = posix.join(
    config.build.assetsDir,
    `prehead-${hash('sha1', source).slice(0, 8)}.${ending}`,
  )
  return { fileName, source }
}

/**
 * Adds the script that keeps early input and hands the page over to the app. It is a file because
 * a Content-Security-Policy may forbid inline scripts. Module scripts run in order, so it runs
 * as soon as it has arrived and always before the app's bundle.
 */
export function handoverScriptPlugin(project: () => Project): Plugin {
  let needed: OwnAsset[] = []
  return {
    name: 'prehead:handover-script',
    apply: 'build',
    transformIndexHtml: {
      order: 'post',
      handler(html, { filename, bundle = {} }) {
        const { htmlFile, options } = project()
        if (filename.replaceAll('\\', '/') !== htmlFile) return undefined
        const { fileName } = ownAsset(project(), 'handover')
        // It is served from wherever the app's own chunks are, which may be a CDN.
        for (const [, url = ''] of html.matchAll(/<script\b[^>]* src="([^"]+)"/g)) {
          const chunk = Object.keys(bundle).find((file) => url.endsWith(file))
          if (!chunk) continue
          needed = ['handover']
          if (options.firstPaint !== false) {
            needed.push('handover-afresh', 'handover-light')
            if (
              /stylesheet/.test(html) ||
              Object.keys(bundle).some((file) => file.endsWith('.css'))
            )
              needed.push('unveil')
          }
          const src = url.slice(0, -chunk.length) + fileName
          return [
            {
              tag: 'script',
              attrs: { type: 'module', crossorigin: true, src },
              injectTo: 'head-prepend',
            },
          ]
        }
        return undefined
      },
    },
    generateBundle: {
      order: 'post',
      handler() {
        for (const name of needed.splice(0))
          this.emitFile({ type: 'asset', ...ownAsset(project(), name) })
      },
    },
  }
}
