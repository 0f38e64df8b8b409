import type { Site } from '@prehead/core'
import type { DataCache } from '../page-data/cache.ts'
import type { Declaration } from '../store/declaration.ts'
import type { HeadStore } from '../store/scope.ts'

export const UNKNOWN_SITE: Site = { origin: '', base: '/', trailingSlash: 'never' }

/** A store for one render. `trace` says where a declaration came from, for the inspector. */
export function newStore(
  site: Site,
  data: DataCache = new Map(),
  trace?: () => string | undefined,
): HeadStore {
  const declarations = new Map<string, Declaration>()
  return {
    site,
    declarations,
    data,
    collect(declaration) {
      // A component that suspends renders again, and keeps its place.
      declaration.rank = declarations.get(declaration.id)?.rank ?? declaration.rank
      declaration.trace = trace?.()
      declarations.set(declaration.id, declaration)
    },
  }
}
