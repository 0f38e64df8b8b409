import { internalFile } from '@prehead/prerender'
import type { Project } from '../project.ts'

export type Side = 'client' | 'server'

export const SWAP_PREFIX = 'prehead-swap:'

/**
 * The adapter interface for routers and other libraries: it gives the app's own modules another
 * module in place of a package. Packages that import the same package still get the real one.
 */
export interface Swap {
  specifiers: string[]
  /** The source of the stand-in, in which `specifier` is the real package. Nothing means no swap. */
  source(specifier: string, side: Side, project: Project): string | undefined
}

/** One of our runtime entries, quoted for an import statement. */
export function runtime(name: string): string {
  return JSON.stringify(internalFile(name))
}
