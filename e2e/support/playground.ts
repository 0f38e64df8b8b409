import { cpSync, rmSync } from 'node:fs'
import { basename, join } from 'node:path'
import { createApp, repository } from './app.ts'

const GENERATED = ['node_modules', 'dist', '.prehead', 'tsconfig.json']

/** A copy of the restaurant guide, so that tests neither share nor disturb its output. */
export function copyPlayground() {
  const source = join(repository, 'playground/restaurant-guide')
  const app = createApp({})
  rmSync(join(app.root, 'vite.config.js'))
  cpSync(source, app.root, {
    recursive: true,
    filter: (file) => !GENERATED.includes(basename(file)),
  })
  return app
}
