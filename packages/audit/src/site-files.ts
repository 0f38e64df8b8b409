import { readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { decodedFileName, messageOf, PreheadError } from '@prehead/core'

/** Above the largest page that Prehead writes, and the largest sitemap that the protocol allows. */
const MAX_FILE_SIZE = 100_000_000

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

export function readSiteFile(file: string): Buffer {
  try {
    if (statSync(file).size <= MAX_FILE_SIZE) return readFileSync(file)
  } catch (cause) {
    throw new PreheadError(
      'audit-input',
      `${file} could not be read: ${messageOf(cause)}`,
      'Check its permissions.',
      { cause },
    )
  }
  throw new PreheadError(
    'audit-input',
    `${file} is over the limit of ${MAX_FILE_SIZE / 1e6} MB`,
    'Split it, or move it out of the folder.',
  )
}
