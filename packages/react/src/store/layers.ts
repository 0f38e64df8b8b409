import type { Site } from '@prehead/core'
import { TABLE_TIER, type Declaration, type DeclaredTag } from './declaration.ts'

export function weakestFirst(declarations: Iterable<Declaration>): Declaration[] {
  return [...declarations].sort((a, b) => a.rank - b.rank)
}

/** The tags of each declaration that counts, by rank. The server and the browser both use this. */
export function toLayers(declarations: Declaration[], site: Site): Map<number, DeclaredTag[]> {
  const lastPlain = declarations.findLast(({ plain }) => plain)
  const template = declarations.findLast(({ titleTemplate }) => titleTemplate)?.titleTemplate
  const layers = new Map<number, DeclaredTag[]>()
  for (const declaration of declarations) {
    const { rank, plain, tags, derive } = declaration
    if (plain && rank !== lastPlain?.rank) continue
    const layer = layers.get(rank) ?? []
    for (const tag of derive?.(declarations, declaration, site) ?? tags) {
      layer.push(
        tag.tag === 'title' && template && rank > TABLE_TIER && !tag.final
          ? { ...tag, text: template.split('%s').join(tag.text) }
          : tag,
      )
    }
    layers.set(
      rank,
      layer.sort((a, b) => ((a.position ?? '') < (b.position ?? '') ? -1 : 0)),
    )
  }
  return layers
}
