import { setFlagsFromString } from 'node:v8'

/**
 * Nearly all that a page allocates is garbage by the next page. Left alone, V8 guesses that some of
 * it lasts and keeps it, wakes other threads to collect very little, and lets a heap grow to four
 * times what it holds. Each is the setting for a large site, and then V8's own.
 */
const FLAGS = [
  ['--no-allocation-site-pretenuring', '--allocation-site-pretenuring'],
  ['--no-parallel-scavenge', '--parallel-scavenge'],
  ['--heap-growing-percent=50', '--heap-growing-percent=0'],
] as const

/** Sets the whole process's garbage collector for a long run of pages, until the result is called. */
export function tuneCollector(): () => void {
  // Other runtimes take none of V8's flags.
  const flags = 'Bun' in globalThis || 'Deno' in globalThis ? [] : FLAGS
  for (const [flag] of flags) setFlagsFromString(flag)
  return () => flags.forEach(([, original]) => setFlagsFromString(original))
}
