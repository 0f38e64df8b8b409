import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join, resolve } from 'node:path'
import { compilePattern, normalizePath, pageHref } from '@prehead/core'
import { fileAt, fileNamed } from '@prehead/hosting'
import { WORK_FOLDER, ruleLookup } from '@prehead/render'
import type { Connect } from 'vite'
import type { Project } from '../project.ts'

const routesFile = ({ root }: Project): string => join(root, WORK_FOLDER, 'client-routes.json')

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
  /** A folder that is no page has a copy of the shell, for hosts that would list it. */
  const pageAt = (path: string): string | undefined => {
    const [file, shell] = [fileAt([outDir], path), fileNamed([outDir], '200.html')]
    const isStandIn =
      path !== '/' &&
      file?.endsWith('index.html') &&
      shell &&
      readFileSync(file).equals(readFileSync(shell))
    return isStandIn ? undefined : file
  }
  return (request, response, next) => {
    if (request.method !== 'GET' && request.method !== 'HEAD') return next()
    // Vite has taken `base` off the URL.
    const [, pathname = '/', query = ''] = /^([^?]*)(.*)$/s.exec(request.url ?? '/') ?? []
    const path = normalizePath(pathname)
    const page = pageAt(path)
    const isOurs = page && !page.endsWith('index.html') === (site.trailingSlash === 'never')
    if (isOurs && path !== '/' && pathname.endsWith('/') !== pageHref(site, path).endsWith('/'))
      return void response.writeHead(301, { location: pageHref(site, path) + query }).end()
    const notFound =
      page || isClientRoute(project, path) ? undefined : fileNamed([outDir], '404.html')
    const file = page ?? notFound ?? fileNamed([outDir], '200.html')
    if (!file) return next()
    response.writeHead(notFound ? 404 : 200, {
      ...config.preview.headers,
      'content-type': 'text/html; charset=utf-8',
      'cache-control': 'no-cache',
    })
    response.end(readFileSync(file))
  }
}
