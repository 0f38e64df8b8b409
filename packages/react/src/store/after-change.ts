import type { DeclaredTag } from './declaration.ts'
import { reportLoads } from './load-events.ts'
import { showRootAttributes } from './root-attributes.ts'

/** The work beyond head elements, kept out of the store so that only apps that need it ship it. */
export function showExtras(tags: readonly DeclaredTag[]): void {
  showRootAttributes(tags)
  reportLoads(tags)
}
