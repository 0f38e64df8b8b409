import { once } from 'node:events'
import { Worker } from 'node:worker_threads'
import { HELMET_IMPORT, OUR_HELMET } from '@prehead/integrations'
import { internalFile } from '@prehead/render'
import type { BuildOptions } from 'esbuild'
import type { Project } from '../project.ts'
import { aliasesOf, conditionsOf, definesOf, externalsOf } from './dependency-rules.ts'
import { FILE_GLOBALS, LOADERS, MAIN_FIELDS, type BundleJob } from './dependency-rules.ts'
import { DEPENDENCY, type Dependencies } from './leave-dependencies.ts'

const BANNER = `import { createRequire as __preheadRequire } from 'node:module'
const require = __preheadRequire(import.meta.url)
${FILE_GLOBALS}`

export interface EsbuildJob {
  options: BuildOptions & { external: string[] }
  dependencies: Dependencies
  /** What the names of `dependencies` start with. */
  prefix: string
  /** Imports that get another file. */
  swap: { filter: RegExp; path: string } | undefined
}

/**
 * Up to Vite 7. esbuild asks its plugins about each package, and Rollup's client build would keep it
 * waiting for the answers, so they come from another thread.
 */
export async function bundleWithEsbuild(
  project: Project,
  { entry, outfile, dependencies }: BundleJob,
): Promise<() => Promise<void>> {
  /** Gives the packages that it had to leave out. */
  async function run(external: string[], forMap: boolean): Promise<string[]> {
    const workerData: EsbuildJob = {
      dependencies,
      prefix: DEPENDENCY,
      swap:
        project.options.helmet === false ? undefined : { filter: HELMET_IMPORT, path: OUR_HELMET },
      options: {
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
      },
    }
    const worker = new Worker(internalFile('esbuild-worker'), { workerData, execArgv: [] })
    return (await once(worker, 'message'))[0] as string[]
  }
  const external = await run(externalsOf(project), false)
  return async () => void (await run(external, true))
}

/** Frees the memory of esbuild's process. Vite may share it, so this waits until the client is built too. */
export async function stopEsbuild(): Promise<void> {
  await (await import('esbuild')).stop()
}
