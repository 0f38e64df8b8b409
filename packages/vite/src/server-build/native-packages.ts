import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

const NATIVE_HELPERS = [
  'bindings',
  'node-gyp-build',
  'prebuild-install',
  'node-addon-api',
  'detect-libc',
  '@mapbox/node-pre-gyp',
]

/** A package with compiled code finds its files from its own folder, and cannot be bundled. */
export function isNative(file: string): boolean {
  const folder = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(file)?.[0]
  if (!folder || !existsSync(join(folder, 'package.json'))) return false
  const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as Record<
    string,
    object | undefined
  >
  return (
    !!(manifest.gypfile || manifest.binary || manifest.napi) ||
    NATIVE_HELPERS.some((name) => name in (manifest.dependencies ?? {}))
  )
}
