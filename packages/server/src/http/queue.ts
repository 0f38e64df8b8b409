import pLimit from 'p-limit'
import { StatusError } from './exchange.ts'

export type Queue = <T>(work: () => Promise<T>) => Promise<T>

/** Runs `concurrency` jobs at once, lets `maxQueue` wait, and refuses the rest at once. */
export function createQueue(concurrency: number, maxQueue: number): Queue {
  const limit = pLimit(concurrency)
  let admitted = 0
  return async (work) => {
    if (admitted >= concurrency + maxQueue) throw new StatusError(503)
    admitted++
    try {
      return await limit(work)
    } finally {
      admitted--
    }
  }
}
