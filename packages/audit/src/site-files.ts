import { statSync } from 'node:fs'
import { join } from 'node:path'
import { decodedFileName } from '@prehead/core'

function isFile(file: string): boolean {
  try {
    return statSync(file, { throwIfNoEntry: false })?.isFile() ?? false
  } catch {
    // A name that is too long, or that goes through a file, names nothing.
    return false
  }
}

/** The file with this name in the first of the folders that has one. */
export function fileNamed(dirs: readonly string[], name: string): string | undefined {
  return dirs.map((dir) => join(dir, name)).find(isFile)
}

/** The file that a static host answers a path with. */
export function fileAt(dirs: readonly string[], path: string): string | undefined {
  const name = decodedFileName(path)
  if (name === undefined) return undefined
  return (
    fileNamed(dirs, name) ??
    fileNamed(dirs, `${name}/index.html`) ??
    fileNamed(dirs, `${name}.html`)
  )
}
