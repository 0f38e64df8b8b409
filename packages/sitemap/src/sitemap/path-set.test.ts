import { expect, test } from 'vitest'
import { PathSet } from './path-set.ts'

test('agrees with Set across growth, block ends and hash collisions', () => {
  // Among this many scattered paths, some pairs share a 32-bit hash.
  const paths = Array.from(
    { length: 400_000 },
    (_, i) => `/${(Math.imul(i, 2_654_435_761) >>> 0).toString(36)}/${i % 977}`,
  )
  const set = new PathSet()
  expect(paths.filter((path) => set.add(path)).length).toBe(new Set(paths).size)
  expect(paths.filter((path) => set.add(path))).toEqual([])
})
