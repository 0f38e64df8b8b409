import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { compilePattern, decodedFileName, normalizePath, pageFile, pageHref } from '@prehead/core'
import { ruleLookup } from '@prehead/prerender'
import type { Connect } from 'vite'
import type { Project } from './project.ts'

const routesFile = ({ root }: Project): string =>
  join(root, 'node_modules/.prehead/client-routes.json')

/** Only a build knows which routes ended up with no file, and it must not publish the list. */
export function rememberClientRoutes(project: Project, patterns: string[]): void {
  mkdirSync(dirname(routesFile(project)), { recursive: true })
  writeFileSync(routesFile(project), JSON.stringify(patterns))
}

function isClientRoute(project: Project, path: string): boolean {
  const file = routesFile(project)
  const patterns = existsSync(file) ? (JSON.parse(readFileSync(file, 'utf8')) as string[]) : []
  return (
    ruleLookup(project.options.routes)(path).render === false ||
    patterns.some((pattern) => compilePattern(pattern).match(path))
  )
}

/** Answers what Vite's own file server has not, the way a static host does. */
export function previewMiddleware(project: Project): Connect.NextHandleFunction {
  const { site, root, config } = project
  const outDir = resolve(root, config.build.outDir)
  const isFile = (name: string): boolean => {
    try {
      return statSync(join(outDir, name)).isFile()
    } catch {
      return false
    }
  }
  return (request, response, next) => {
    if (request.method !== 'GET' && request.method !== 'HEAD') return next()
    // Vite has taken `base` off the URL.
    const [, pathname = '/', query = ''] = /^([^?]*)(.*)$/s.exec(request.url ?? '/') ?? []
    const path = normalizePath(pathname)
    const name = decodedFileName(path)
    const own = name === undefined ? undefined : pageFile(site, path)
    if (
      own &&
      isFile(own) &&
      path !== '/' &&
      pathname.endsWith('/') !== pageHref(site, path).endsWith('/')
    ) {
      return void response.writeHead(301, { location: pageHref(site, path) + query }).end()
    }
    const page = own && [own, `${name}/index.html`, `${name}.html`].find(isFile)
    const file = page || (isClientRoute(project, path) ? '200.html' : '404.html')
    if (!isFile(file)) return next()
    response.writeHead(file === '404.html' ? 404 : 200, {
      ...config.preview.headers,
      'content-type': 'text/html; charset=utf-8',
      'cache-control': 'no-cache',
    })
    response.end(readFileSync(join(outDir, file)))
  }
}
