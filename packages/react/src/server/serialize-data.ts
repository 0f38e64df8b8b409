import { PreheadError, messageOf } from '@prehead/core'
import { stringify } from 'devalue'
import type { DataCache } from '../page-data/cache.ts'

/** What the promises inside loader data came to. The router adapter waits for them. */
export const promisedValues: WeakMap<object, [unknown]> = /* @__PURE__ */ new WeakMap()

/** Values as JSON in which dates, maps, sets and cycles survive. */
export function serializeValue(value: unknown, name: string): string {
  try {
    return stringify(value, { Fulfilled: (item) => promisedValues.get(item as object) })
  } catch (error) {
    const where = (error as { path?: string }).path
    throw new PreheadError(
      'data-not-serializable',
      `${name} cannot be embedded in the page: ${messageOf(error)}${where ? ` (at ${where})` : ''}`,
      'Return plain objects, arrays, dates, maps and sets, and no functions or class instances.',
    )
  }
}

/** The loaded entries of a cache as JSON, or nothing when there are none. */
export function serializeData(cache: DataCache): string | undefined {
  const values = new Map<string, unknown>()
  // In the order of the keys and not of loading, so that two builds give the same bytes.
  for (const key of [...cache.keys()].sort()) {
    const entry = cache.get(key)
    if (entry?.status === 'ready') values.set(key, entry.value)
  }
  return values.size ? serializeValue(values, 'the page data') : undefined
}
