import { limits, PreheadError, readablePath } from '@prehead/core'

/** Fails on redirects between the app's own routes that never reach a page. */
export function checkRedirectChains(
  targets: Map<string, string>,
  patternOf: (path: string) => string | undefined,
): void {
  for (const start of [...targets.keys()].sort()) {
    const chain = [start]
    for (let next = targets.get(start); next !== undefined; next = targets.get(next)) {
      const loops = chain.includes(next)
      if (chain.push(next) <= limits.redirectHops + 1 && !loops) continue
      // A chain that never ends has to be cut at its start.
      const culprit = loops ? next : start
      const pattern = patternOf(culprit) ?? culprit
      throw new PreheadError(
        'redirect-loop',
        `${pattern} redirects ${loops ? 'in a loop' : `more than ${limits.redirectHops} times in a row`}: ${chain.slice(0, 6).map(readablePath).join(' → ')}`,
        `End the chain at a page, or set routes: { '${pattern}': { render: false } }.`,
      )
    }
  }
}
