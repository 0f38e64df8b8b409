import { limits, PreheadError, readablePath } from '@prehead/core'

/** The redirects between the app's own routes. */
export class RedirectChains {
  readonly #targets = new Map<string, string>()
  readonly #hopsTo = new Map<string, number>()

  add(path: string, target: string): void {
    this.#targets.set(path, target)
  }

  /** Counts a hop, and says whether to take it. One past the limit shows that a chain is too long. */
  takeHop(path: string, target: string): boolean {
    const hops = (this.#hopsTo.get(path) ?? 0) + 1
    this.#hopsTo.set(target, hops)
    return hops <= limits.redirectHops
  }

  /** Fails on a chain that never reaches a page. */
  check(patternOf: (path: string) => string | undefined): void {
    for (const start of [...this.#targets.keys()].sort()) {
      const chain = [start]
      for (
        let next = this.#targets.get(start);
        next !== undefined;
        next = this.#targets.get(next)
      ) {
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
}
