import { readFile } from 'node:fs/promises'
import { join } from 'node:path'
import { decodedFileName, stripBase, type Site } from '@prehead/core'
import { lookup } from 'mrmime'
import type { Resource } from './network.ts'

/** What a static host would answer for a pathname of the site. */
export async function builtFile(site: Site, outDir: string, pathname: string): Promise<Resource> {
  const path = stripBase(site, pathname)
  const name = path && decodedFileName(path)
  const body = name && (await readFile(join(outDir, name)).catch(() => undefined))
  return body
    ? { status: 200, type: lookup(name) ?? 'application/octet-stream', body }
    : { status: 404, type: 'text/plain', body: 'Not found' }
}
