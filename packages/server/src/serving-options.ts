import { messageOf, PreheadError } from '@prehead/core'
import * as v from 'valibot'
import type { CacheStore } from './cache/shared-store.ts'
import { callback } from './option-types.ts'

/** What the site's server and the rendering service have in common. */
export interface ServingOptions {
  /** A Keyv instance, for several servers to share one cache. Default: memory alone. */
  cache?: CacheStore | undefined
  /** Told of each failure, of which visitors see only a status. Default: `console.error`. */
  onError?: ((error: Error) => void) | undefined
}

export const servingEntries = {
  cache: v.optional(
    v.custom<CacheStore>(
      (store) =>
        ['get', 'set', 'delete', 'clear'].every(
          (name) => typeof (store as Record<string, unknown> | null)?.[name] === 'function',
        ),
      'Give a Keyv instance.',
    ),
  ),
  onError: v.optional(callback<(error: Error) => void>()),
}

function log(error: Error): void {
  console.error(error instanceof PreheadError ? error.message : error)
}

export function reporter({ onError = log }: ServingOptions): (error: unknown) => void {
  return (error) => {
    try {
      onError(error instanceof Error ? error : new Error(messageOf(error)))
    } catch (thrown) {
      // A broken logger must not cost a visitor the last good copy.
      console.error(thrown)
    }
  }
}
