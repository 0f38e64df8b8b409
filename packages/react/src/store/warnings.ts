import { identity, signature, tagToHtml, type HeadTag } from '@prehead/core'
import type { Declaration } from './declaration.ts'

const warned = /* @__PURE__ */ new Set<string>()

export function warnOnce(message: string): void {
  if (!warned.has(message)) console.warn(`[prehead] ${message}`)
  warned.add(message)
}

/** Names the tags that vanished because a later plain `<HeadContent>` displaced their block. */
export function warnOfDroppedBlocks(declarations: Declaration[], shown: HeadTag[]): void {
  const plain = declarations.filter((declaration) => declaration.plain)
  const winner = plain.at(-1)?.rank
  const keyOf = (tag: HeadTag): string => identity(tag) ?? signature(tag)
  const kept = new Set(
    declarations
      .filter(({ rank }) => winner !== undefined && rank >= winner)
      .flatMap(({ tags, derive }) => (derive ? shown : tags))
      .map(keyOf),
  )
  const dropped = plain
    .filter(({ rank }) => rank !== winner)
    .flatMap(({ tags }) => tags)
    .filter((tag) => !kept.has(keyOf(tag)))
  if (!dropped.length) return
  warnOnce(
    `Only the last plain <HeadContent> counts, so these tags were dropped:\n${dropped.map((tag) => `  ${tagToHtml(tag)}\n`).join('')}Write <HeadContent merge> to combine blocks tag by tag.`,
  )
}
