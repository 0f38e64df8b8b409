import { existsSync, writeFileSync } from 'node:fs'
import { isBuiltin } from 'node:module'
import { dirname, isAbsolute, join } from 'node:path'
import type { Plugin } from 'vite'
import { routerSwap } from '../client/swap-plugin.ts'
import { isDependency, type Project } from '../project.ts'
import { DEPENDENCY, type Dependencies } from './layers.ts'
import { isSharedFile } from './shared-packages.ts'

/** Passed to `this.resolve` for the real id of a module. */
export const AS_IS: object = { custom: { prehead: 'as-is' } }

const EMPTY = '\0prehead-no-css'
const GLOBAL_CSS = /(?<!\.module)\.(?:css|less|s[ac]ss|styl|stylus|p(?:ost)?css|sss)$/
const PLAIN_SCRIPT = /\.[cm]?js$/

/**
 * Keeps the server build to the app's own code. Packages need none of the user's plugins and are
 * most of the work, so they are bundled afterwards; stylesheets come from the client build.
 */
export function leaveDependencies(
  project: Project,
  dependencies: Dependencies,
  dir: string,
): Plugin {
  const { root, config } = project
  // Naming a package in ssr.noExternal is how users ask for Vite's plugins to be run on it.
  const needsPlugins = [config.ssr.noExternal ?? []].flat().filter((entry) => entry !== true)
  const isProcessed = (specifier: string): boolean =>
    needsPlugins.some((entry) =>
      typeof entry === 'string' ? `${specifier}/`.startsWith(`${entry}/`) : entry.test(specifier),
    )
  const idsByFile = new Map<string, string>()

  function leaveRouter(id: string, source: string): string {
    // `react-router-dom` and `react-router/dom` must not get one name.
    const name = id.replace(/[^\w-]/g, '_')
    const file = join(dir, `${name}.js`)
    if (!dependencies.has(DEPENDENCY + name)) writeFileSync(file, source)
    dependencies.set(DEPENDENCY + name, { specifier: file, folder: root, isShared: true })
    return DEPENDENCY + name
  }

  return {
    name: 'prehead:leave-dependencies',
    enforce: 'pre',
    async resolveId(specifier, importer, options) {
      if (!importer || options.custom?.prehead || specifier.startsWith('\0')) return null
      if (specifier.startsWith(DEPENDENCY) || isBuiltin(specifier))
        return { id: specifier, external: true }
      if (specifier.startsWith('.') && !GLOBAL_CSS.test(specifier)) return null
      const resolved = await this.resolve(specifier, importer, { ...options, skipSelf: true })
      if (!resolved || resolved.external) return resolved
      const { id } = resolved
      if (GLOBAL_CSS.test(id)) return EMPTY
      const router = routerSwap(id, project)
      if (router) return { id: leaveRouter(id, router), external: true }
      if (!isAbsolute(id) || !isDependency(id) || !PLAIN_SCRIPT.test(id)) return resolved
      const isShared = isSharedFile(id)
      if (!isShared && isProcessed(specifier)) return resolved

      const name = /^(?:@[^/]+\/)?[^/]+/.exec(specifier)?.[0]
      const byName = name && id.includes(`/node_modules/${name}/`)
      const external =
        idsByFile.get(id) ?? DEPENDENCY + encodeURIComponent(byName ? `${specifier} ${id}` : id)
      idsByFile.set(id, external)
      dependencies.set(external, {
        specifier: byName ? specifier : id,
        // A plugin's virtual module may have a name that looks like a path.
        folder: isAbsolute(importer) && existsSync(dirname(importer)) ? dirname(importer) : root,
        isShared,
      })
      return { id: external, external: true }
    },
    load: (id) => (id === EMPTY ? 'export default ""' : null),
  }
}
