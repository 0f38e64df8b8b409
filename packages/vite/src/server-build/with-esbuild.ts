import { writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { HELMET_IMPORT, OUR_HELMET } from '@prehead/integrations'
import type { BuildResult, Plugin } from 'esbuild'
import type { Project } from '../project.ts'
import { aliasesOf, conditionsOf, definesOf, externalsOf, isNative } from './dependency-rules.ts'
import { FILE_GLOBALS, LOADERS, MAIN_FIELDS, type BundleJob } from './dependency-rules.ts'
import { DEPENDENCY, type Dependencies } from './leave-dependencies.ts'

// Its ES module is one file for each of some two thousand icons, and its `main` is a single one.
const QUICKER_AS_ONE_FILE = new Set(['lucide-react'])

const BANNER = `import { createRequire as __preheadRequire } from 'node:module'
const require = __preheadRequire(import.meta.url)
${FILE_GLOBALS}`

function resolveAsTheAppDid({ options }: Project, dependencies: Dependencies): Plugin {
  return {
    name: 'prehead',
    setup(build) {
      build.onResolve({ filter: new RegExp(`^${DEPENDENCY}`) }, async ({ path, kind }) => {
        const { specifier = path, folder } = dependencies.get(path) ?? {}
        if (folder && QUICKER_AS_ONE_FILE.has(specifier))
          return { path: createRequire(join(folder, '_')).resolve(specifier) }
        const resolved = await build.resolve(specifier, { kind, resolveDir: folder })
        return isNative(resolved.path) ? { path: specifier, external: true } : resolved
      })
      if (options.helmet !== false)
        build.onResolve({ filter: HELMET_IMPORT }, () => ({ path: OUR_HELMET }))
    },
  }
}

/** Up to Vite 7. esbuild has a process of its own, and is done long before Rollup's client build. */
export async function bundleWithEsbuild(
  project: Project,
  { entry, outfile, dependencies }: BundleJob,
): Promise<() => Promise<void>> {
  const { build } = await import('esbuild')
  const external = externalsOf(project)
  const run = (forMap = false): Promise<BuildResult> =>
    build({
      absWorkingDir: project.root,
      entryPoints: [entry],
      outfile,
      bundle: true,
      platform: 'node',
      format: 'esm',
      target: `node${process.versions.node}`,
      mainFields: MAIN_FIELDS,
      conditions: conditionsOf(project),
      preserveSymlinks: project.config.resolve.preserveSymlinks,
      tsconfigRaw: '{}',
      alias: aliasesOf(project),
      external,
      define: definesOf(project),
      loader: LOADERS,
      banner: { js: BANNER },
      sourcemap: forMap && 'external',
      write: !forMap,
      sourcesContent: false,
      logLevel: 'silent',
      plugins: [resolveAsTheAppDid(project, dependencies)],
    })

  await run().catch((error: { errors?: { text: string }[] }) => {
    // The Node side of a package may name optional ones that the browser side never needed.
    const missing =
      error.errors?.flatMap(({ text }) => /^Could not resolve "([^.].*?)"/.exec(text)?.[1] ?? []) ??
      []
    if (!missing.length) throw error
    external.push(...missing)
    return run()
  })
  return async () => {
    const { outputFiles = [] } = await run(true)
    for (const { path, contents } of outputFiles)
      if (path.endsWith('.map')) writeFileSync(path, contents)
  }
}

/** Frees the memory of esbuild's process. Vite may share it, so this waits until the client is built too. */
export async function stopEsbuild(): Promise<void> {
  await (await import('esbuild')).stop()
}
