import { installedVersion, type Project } from '../project.ts'
import type { Dependencies } from './leave-dependencies.ts'

// How packages get into the server bundle, whichever bundler does it.

export interface BundleJob {
  /** The app's own code, as Vite has built it. */
  entry: string
  outfile: string
  dependencies: Dependencies
}

const IMAGES = ['.png', '.jpg', '.jpeg', '.gif', '.svg', '.webp', '.avif']
const UNREAD = ['.css', '.less', '.scss', '.sass', '.woff', '.woff2', '.ttf', '.eot', '.node']

export const LOADERS: Record<string, 'dataurl' | 'empty'> = Object.fromEntries([
  ...IMAGES.map((extension) => [extension, 'dataurl']),
  ...UNREAD.map((extension) => [extension, 'empty']),
])

export const MAIN_FIELDS: string[] = ['module', 'jsnext:main', 'main']

/** CommonJS packages expect these. */
export const FILE_GLOBALS = `globalThis.__filename ??= import.meta.filename;
globalThis.__dirname ??= import.meta.dirname;`

const modeOf = ({ config }: Project): string => (config.isProduction ? 'production' : 'development')

export const conditionsOf = (project: Project): string[] => ['module', modeOf(project)]

export function definesOf(project: Project): Record<string, string> {
  return {
    'process.env.NODE_ENV': JSON.stringify(modeOf(project)),
    'import.meta.env': JSON.stringify({ ...project.config.env, SSR: true }),
  }
}

export function externalsOf({ config }: Project): string[] {
  return Array.isArray(config.ssr.external) ? [...config.ssr.external] : []
}

/** Packages that must be one copy, or that the user has renamed, resolve from the app's folder. */
export function aliasesOf({ root, config }: Project): Record<string, string> {
  const single = config.resolve.dedupe.filter((name) => installedVersion(root, name))
  const renamed = config.resolve.alias.flatMap(({ find, replacement }) =>
    typeof find === 'string' && installedVersion(root, find) ? [[find, replacement]] : [],
  )
  return Object.fromEntries([...single.map((name) => [name, name]), ...renamed])
}
