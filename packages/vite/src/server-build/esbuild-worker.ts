import { writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { parentPort, workerData } from 'node:worker_threads'
import { build, stop, type BuildResult, type Plugin } from 'esbuild'
import { isNative } from './native-packages.ts'
import type { EsbuildJob } from './with-esbuild.ts'

// Its ES module is one file for each of some two thousand icons, and its `main` is a single one.
const QUICKER_AS_ONE_FILE = new Set(['lucide-react'])

const { options, dependencies, prefix, swap } = workerData as EsbuildJob

const resolveAsTheAppDid: Plugin = {
  name: 'prehead',
  setup({ onResolve, resolve }) {
    onResolve({ filter: new RegExp(`^${prefix}`) }, async ({ path, kind }) => {
      const { specifier = path, folder } = dependencies.get(path) ?? {}
      if (folder && QUICKER_AS_ONE_FILE.has(specifier))
        return { path: createRequire(join(folder, '_')).resolve(specifier) }
      const resolved = await resolve(specifier, { kind, resolveDir: folder })
      return isNative(resolved.path) ? { path: specifier, external: true } : resolved
    })
    if (swap) onResolve({ filter: swap.filter }, () => ({ path: swap.path }))
  },
}

const run = (): Promise<BuildResult> => build({ ...options, plugins: [resolveAsTheAppDid] })

try {
  const { outputFiles = [] } = await run().catch((error: { errors?: { text: string }[] }) => {
    // The Node side of a package may name optional ones that the browser side never needed.
    const missing =
      error.errors?.flatMap(({ text }) => /^Could not resolve "([^.].*?)"/.exec(text)?.[1] ?? []) ??
      []
    if (!missing.length) throw error
    options.external.push(...missing)
    return run()
  })
  for (const { path, contents } of outputFiles)
    if (path.endsWith('.map')) writeFileSync(path, contents)
  parentPort?.postMessage(options.external)
} finally {
  await stop()
}
