import { compilePattern, normalizePath, PreheadError } from '@prehead/core'
import { LRUCache } from 'lru-cache'
import { StatusError, type Reply } from '../http/exchange.ts'
import type { Document } from './document.ts'
import { sharedStore, type CacheStore } from './shared-store.ts'

/** Documents that are made together and must agree, such as a sitemap and its parts. */
export type Documents = Record<string, Document>

interface Entry {
  documents: Documents
  madeAt: number
}

export interface CacheSettings {
  /** In seconds. */
  maxAge: number
  /** In bytes. */
  cacheSize: number
  cache?: CacheStore | undefined
  /** Keeps the entries of different builds apart in a shared store. */
  version: string
  report(error: unknown): void
}

export interface Key {
  origin: string
  path: string
  /** Never pushed out by other entries. For the few that are costly to make. */
  pinned?: boolean
}

export interface Cache {
  /** The fresh documents, else new ones, else the last good ones. Each has its cache headers. */
  get(key: Key, make: () => Promise<Documents>): Promise<(name: string) => Reply | undefined>
  invalidate(pattern?: string): Promise<void>
}

/** How long a shared store keeps an expired entry as the last good copy. */
const KEEP_MS = 7 * 24 * 3600 * 1000
const ENTRY_OVERHEAD = 1024

function matcher(pattern: unknown): (id: string) => boolean {
  if (typeof pattern !== 'string' || !/^[/*]/.test(pattern)) {
    throw new PreheadError(
      'invalid-path',
      `invalidate() got ${JSON.stringify(pattern)}, which is not a pattern`,
      "Give a path or a pattern such as '/blog/:slug' or '/blog/*', or nothing to drop everything.",
    )
  }
  const { match } = compilePattern(pattern)
  const exact = normalizePath(pattern)
  return (id) => {
    const [, , path] = id.split(' ')
    return path !== undefined && (path === exact || match(path) !== undefined)
  }
}

/** Passed on when there is nothing better, and never kept. */
function isFailure({ documents }: Entry): boolean {
  return Object.values(documents).some(
    ({ status, headers }) =>
      status >= 500 || status === 429 || headers['cache-control'] === 'no-store',
  )
}

export function createCache(settings: CacheSettings): Cache {
  const { maxAge, version, report } = settings
  const shared = settings.cache && sharedStore<Entry>(settings.cache, report)
  const pinned = new Map<string, Entry>()
  const recent = new LRUCache<string, Entry>({
    maxSize: settings.cacheSize,
    sizeCalculation: ({ documents }, id) =>
      Object.values(documents).reduce((sum, { body }) => sum + body.length, ENTRY_OVERHEAD) +
      id.length,
  })
  const underWay = new Map<string, Promise<Entry>>()
  const ageOf = ({ madeAt }: Entry): number => Math.max(0, Date.now() - madeAt) / 1000

  async function lookUp(
    id: string,
    memory: Pick<Map<string, Entry>, 'get'> & { set(id: string, entry: Entry): unknown },
    make: () => Promise<Documents>,
    isWanted: () => boolean,
  ): Promise<Entry> {
    const theirs = shared ? await shared.get(id) : 'unreachable'
    const ours = memory.get(id)
    // The copy in memory has been compressed already.
    const known = theirs === 'unreachable' || theirs?.madeAt === ours?.madeAt ? ours : theirs
    if (known && ageOf(known) < maxAge) {
      if (known !== ours && isWanted()) memory.set(id, known)
      return known
    }
    const lastGood = known ?? ours
    let entry: Entry
    try {
      entry = { documents: await make(), madeAt: Date.now() }
    } catch (error) {
      const cause = error instanceof StatusError ? error.cause : error
      if (cause) report(cause)
      if (lastGood) return lastGood
      throw error instanceof StatusError ? error : new StatusError(500)
    }
    if (isFailure(entry)) return lastGood ?? entry
    if (isWanted()) {
      memory.set(id, entry)
      await shared?.set(id, entry, maxAge * 1000 + KEEP_MS)
    }
    return entry
  }

  return {
    async get(key, make) {
      const id = `prehead:${version} ${key.origin} ${key.path}`
      let lookup = underWay.get(id)
      if (!lookup) {
        // What was begun before an invalidation may hold the old content, and is not kept.
        const isWanted = (): boolean => underWay.get(id) === lookup
        lookup = Promise.resolve()
          .then(() => lookUp(id, key.pinned ? pinned : recent, make, isWanted))
          .finally(() => isWanted() && underWay.delete(id))
        underWay.set(id, lookup)
      }
      const entry = await lookup
      const timing: Reply['headers'] = isFailure(entry)
        ? { 'cache-control': 'no-store' }
        : { 'cache-control': `public, max-age=${maxAge}`, age: String(Math.floor(ageOf(entry))) }
      return (name) => {
        const document = Object.hasOwn(entry.documents, name) ? entry.documents[name] : undefined
        return document && { ...document, headers: { ...timing, ...document.headers } }
      }
    },
    async invalidate(pattern = '/*') {
      const matches = matcher(pattern)
      const forget = (): void => {
        for (const place of [underWay, pinned, recent])
          for (const id of [...place.keys()].filter(matches)) place.delete(id)
      }
      forget()
      await shared?.drop((id) => id.startsWith('prehead:') && matches(id)).finally(forget)
    },
  }
}
