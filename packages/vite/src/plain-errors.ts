import { PreheadError } from '@prehead/core'

/** Our message says it all; Vite would print our stack and every property after it. */
export function plain(error: unknown): unknown {
  return error instanceof PreheadError
    ? Object.assign(new Error(error.message), { stack: '' })
    : error
}

export function withPlainErrors<T>(work: () => T): T {
  try {
    return work()
  } catch (error) {
    throw plain(error)
  }
}
