import { hash } from 'node:crypto'
import { readFileSync } from 'node:fs'
import { posix } from 'node:path'
import { HANDOVER_PARTS } from '@prehead/react'
import { internalFile, UNVEIL } from '@prehead/render'
import type { Plugin } from 'vite'
import type { Project } from '../project.ts'

interface OwnAsset {
  fileName: string
  source: string
}

const nameFor = ({ config }: Project, content: string): string =>
  posix.join(config.build.assetsDir, `prehead-${hash('sha1', content).slice(0, 8)}`)

export const unveilSheet = (project: Project): OwnAsset => ({
  fileName: `${nameFor(project, UNVEIL)}.css`,
  source: UNVEIL,
})

/** The handover script, and then its parts. They share one hash, so each name follows from the first. */
export function handoverScripts(project: Project): [OwnAsset, ...OwnAsset[]] {
  const endings = ['', ...HANDOVER_PARTS.map((part) => `-${part}`)]
  const sources = endings.map((ending) => readFileSync(internalFile(`handover${ending}`), 'utf8'))
  const name = nameFor(project, sources.join())
  return sources.map((source, index) => ({
    fileName: `${name}${endings[index]}.js`,
    source,
  })) as [OwnAsset]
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
        const scripts = handoverScripts(project())
        // It is served from wherever the app's own chunks are, which may be a CDN.
        for (const [, url = ''] of html.matchAll(/<script\b[^>]* src="([^"]+)"/g)) {
          const chunk = Object.keys(bundle).find((file) => url.endsWith(file))
          if (!chunk) continue
          const hasSheets =
            /stylesheet/.test(html) || Object.keys(bundle).some((file) => file.endsWith('.css'))
          needed = scripts
          if (options.firstPaint !== false && hasSheets) needed.push(unveilSheet(project()))
          const src = url.slice(0, -chunk.length) + scripts[0].fileName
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
        for (const asset of needed.splice(0)) this.emitFile({ type: 'asset', ...asset })
      },
    },
  }
}
