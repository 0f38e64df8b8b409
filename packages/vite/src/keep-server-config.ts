import { readFile, writeFile } from 'node:fs/promises'
import { isBuiltin } from 'node:module'
import { dirname, extname, relative } from 'node:path'
import type { Plugin } from 'esbuild'

/** Packages that only a build needs. The server gets stand-ins for them, installed or not. */
const TOOL =
  /(?:^|[@/-])(?:vite(?:st|js)?|rollup|rolldown|unplugin|postcss|tailwindcss|autoprefixer|babel)(?:$|[/-])/
const OWN_LOCATION = {
  __dirname: '__preheadDirname',
  __filename: '__preheadFilename',
  'import.meta.dirname': '__preheadDirname',
  'import.meta.filename': '__preheadFilename',
  'import.meta.url': '__preheadUrl',
}
const BANNER = `import { fileURLToPath as __preheadPath } from "node:url";
import { createRequire as __preheadRequire } from "node:module";
const __preheadBundle = import.meta.url;
var require = __preheadRequire(import.meta.url);`

/** Each file still finds its neighbours, also after the app's folder has moved. */
function ownLocation(outfile: string): Plugin {
  return {
    name: 'own-location',
    setup(build) {
      build.onLoad({ filter: /\.[cm]?[jt]s$/ }, async ({ path }) => {
        const segments = relative(dirname(outfile), path).split(/[\\/]/).map(encodeURIComponent)
        const prelude =
          `const __preheadUrl = new URL(${JSON.stringify(segments.join('/'))}, __preheadBundle).href,` +
          `__preheadFilename = __preheadPath(__preheadUrl),` +
          `__preheadDirname = __preheadPath(new URL(".", __preheadUrl)).slice(0, -1);`
        const source = (await readFile(path, 'utf8')).replace(/^\ufeff?(?:#!.*)?/, '')
        return { contents: prelude + source, loader: extname(path).endsWith('ts') ? 'ts' : 'js' }
      })
    },
  }
}

/** Leaves packages out, and notes their names. Aliases for the app's own files are bundled. */
function externalPackages(names: Set<string>): Plugin {
  return {
    name: 'external-packages',
    setup(build) {
      build.onResolve({ filter: /^[@\w]/ }, async ({ path, kind, resolveDir, pluginData }) => {
        if (pluginData || kind === 'entry-point' || isBuiltin(path)) return undefined
        if (!TOOL.test(path) && !/^prehead(?:\/|$)/.test(path)) {
          const found = await build.resolve(path, { kind, resolveDir, pluginData: true })
          if (found.path && !/[\\/]node_modules[\\/]/.test(found.path)) return undefined
        }
        names.add(path)
        return { path, external: true }
      })
    },
  }
}

/** `x, { a as b }` or `* as all`, as declarations that take them from `module`. */
function declarations(clause: string, module: string): string {
  const [, first, all, named = ''] =
    /^([^\s,{*]+)?,?\s*(?:\* as (\S+)|\{([^}]*)\})?$/.exec(clause) ?? []
  const fields = [first && `default: ${first}`, named.replace(/ as /g, ': ')].filter(Boolean)
  return `${all ? `const ${all} = ${module}; ` : ''}const {${fields.join(', ')}} = ${module};`
}

/** An `import` statement cannot survive a missing package, so each becomes a call that can. */
function withOptionalImports(code: string, packages: Set<string>): string {
  const load = (name: string): string =>
    `__preheadImport("${name}"${TOOL.test(name) ? '' : `, () => import("${name}")`})`
  return code.replace(
    /^import (?:([^;"]+) from )?"([^"]+)";$|\bimport\("([^"]+)"\)/gm,
    (statement, clause: string | undefined, name?: string, lazyName?: string) => {
      if (!packages.has(name ?? lazyName ?? '')) return statement
      return name ? declarations(clause ?? '', `await ${load(name)}`) : load(lazyName as string)
    },
  )
}

/** Bundles the Vite config and the app's files that it imports, to be run without Vite. */
export async function bundleConfig(configFile: string, outfile: string): Promise<void> {
  const { build } = await import('esbuild')
  const packages = new Set<string>()
  const { outputFiles } = await build({
    entryPoints: [configFile],
    absWorkingDir: dirname(configFile),
    outfile,
    bundle: true,
    write: false,
    platform: 'node',
    format: 'esm',
    target: 'node20.19',
    logLevel: 'silent',
    define: OWN_LOCATION,
    banner: { js: BANNER },
    plugins: [externalPackages(packages), ownLocation(outfile)],
  })
  await writeFile(outfile, withOptionalImports(outputFiles[0]?.text ?? '', packages))
}
