import { existsSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, dirname, join } from 'node:path'
import { escapeRegExp } from '@prehead/core'
import { HELMET_IMPORT, OUR_HELMET } from '@prehead/integrations'
import type { Rolldown } from 'vite'
import { loadRolldown } from '../load-vite.ts'
import type { Project } from '../project.ts'
import { aliasesOf, conditionsOf, definesOf, externalsOf } from './dependency-rules.ts'
import { FILE_GLOBALS, LOADERS, MAIN_FIELDS, type BundleJob } from './dependency-rules.ts'
import { DEPENDENCY } from './leave-dependencies.ts'
import { isNative } from './native-packages.ts'

const packagePattern = (name: string): RegExp => new RegExp(`^${escapeRegExp(name)}(?:/|$)`)

function resolveAsTheAppDid(project: Project, { dependencies }: BundleJob): Rolldown.Plugin {
  const aliases = Object.entries(aliasesOf(project))
  const swapsHelmet = project.options.helmet !== false
  const ours = [new RegExp(`^${DEPENDENCY}`), ...aliases.map(([name]) => packagePattern(name))]
  // Every module of every package imports React, and each answer is a trip to this thread.
  const answers = new Map<string, Promise<Rolldown.ResolveIdResult>>()
  return {
    name: 'prehead',
    resolveId: {
      filter: { id: swapsHelmet ? [...ours, HELMET_IMPORT] : ours },
      handler(id, _importer, { kind }) {
        const { specifier = id, folder = project.root } = dependencies.get(id) ?? {}
        if (swapsHelmet && HELMET_IMPORT.test(specifier)) return OUR_HELMET
        const resolve = async (): Promise<Rolldown.ResolveIdResult> => {
          const [name = '', replacement = ''] =
            aliases.find(([other]) => `${specifier}/`.startsWith(`${other}/`)) ?? []
          const from = join(name ? project.root : folder, '_')
          const found = await this.resolve(replacement + specifier.slice(name.length), from, {
            kind,
          })
          return found && !isNative(found.id) ? found : { id: specifier, external: true }
        }
        const key = `${kind} ${id}`
        if (!answers.has(key)) answers.set(key, resolve())
        return answers.get(key)
      },
    },
  }
}

/** Rolldown does not look for the maps that Vite wrote beside the app's code. */
function withAppMaps({ entry }: BundleJob): Rolldown.Plugin {
  return {
    name: 'prehead:maps',
    load: {
      filter: { id: new RegExp(escapeRegExp(basename(dirname(entry)))) },
      handler: (id) =>
        existsSync(`${id}.map`)
          ? { code: readFileSync(id, 'utf8'), map: readFileSync(`${id}.map`, 'utf8') }
          : null,
    },
  }
}

/** From Vite 8 on, where the client build leaves no core idle. Rolldown needs less CPU time than esbuild. */
export async function bundleWithRolldown(
  project: Project,
  job: BundleJob,
): Promise<() => Promise<void>> {
  const { build } = await loadRolldown(project.root)
  const run = (forMap = false): Promise<Rolldown.RolldownOutput> =>
    build({
      cwd: project.root,
      input: job.entry,
      platform: 'node',
      tsconfig: false,
      external: externalsOf(project).map(packagePattern),
      resolve: {
        mainFields: MAIN_FIELDS,
        conditionNames: [...conditionsOf(project), 'node', 'default'],
        symlinks: !project.config.resolve.preserveSymlinks,
      },
      transform: { define: definesOf(project), target: `node${process.versions.node}` },
      moduleTypes: LOADERS,
      // It saves a tenth of a second, but some versions drop modules that are in use, as in MUI.
      experimental: { lazyBarrel: false },
      logLevel: 'silent',
      plugins: [resolveAsTheAppDid(project, job), forMap && withAppMaps(job)],
      write: !forMap,
      output: {
        file: job.outfile,
        format: 'esm',
        codeSplitting: false,
        minify: false,
        comments: false,
        banner: FILE_GLOBALS,
        sourcemap: forMap && 'hidden',
        sourcemapExcludeSources: true,
      },
    })

  await run()
  return async () => {
    const [{ map }] = (await run(true)).output
    writeFileSync(`${job.outfile}.map`, String(map))
  }
}
