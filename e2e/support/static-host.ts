import { existsSync, readFileSync, statSync } from 'node:fs'
import { extname, join } from 'node:path'
import { onTestFinished } from 'vitest'
import { listen } from './listen.ts'

const TYPES = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
}

/** A static host with clean URLs, which answers what it does not have with `fallback`. */
export async function serveFolder(dir, { fallback = '404.html', headers = {} } = {}) {
  const server = await listen((request, response) => {
    const path = join(dir, decodeURIComponent(new URL(request.url, 'http://localhost').pathname))
    const found = [path, `${path}.html`, join(path, 'index.html')].find((file) =>
      statSync(file, { throwIfNoEntry: false })?.isFile(),
    )
    const file = found ?? join(dir, fallback)
    response.writeHead(found || fallback !== '404.html' ? 200 : 404, {
      'content-type': TYPES[extname(file)] ?? 'text/plain',
      ...headers,
    })
    response.end(existsSync(file) ? readFileSync(file) : '')
  })
  onTestFinished(server.close)
  return server.origin
}
