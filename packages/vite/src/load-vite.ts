import { createRequire } from 'node:module'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import type * as Vite from 'vite'

/** The app's own Vite. In a monorepo, the one next to this package may be another version. */
export async function loadVite(root: string): Promise<typeof Vite> {
  let manifest: string
  try {
    manifest = createRequire(join(root, 'package.json')).resolve('vite/package.json')
  } catch {
    return import('vite')
  }
  return import(new URL('dist/node/index.js', pathToFileURL(manifest)).href) as Promise<typeof Vite>
}
