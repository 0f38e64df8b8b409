import type { Node } from 'estree'
import type MagicString from 'magic-string'

export type Placed<T extends Node = Node> = T & { start: number; end: number }

/** A module of the app, after TypeScript and JSX are compiled away, being changed in place. */
export interface Edit {
  code: string
  output: MagicString
  /** Imports a name from one of our runtime entries, and gives what to call it. */
  use(entry: string, name: string): string
  /** The module id that an import in this module stands for. */
  resolve(specifier: string): Promise<string | undefined>
}

export interface Transform {
  /** A quick test of the source, so that most modules are never parsed. */
  applies(code: string, id: string): boolean
  /** Called for each node, outermost first. `ancestors` ends with its parent. */
  visit(node: Placed, ancestors: Placed[], edit: Edit): void | Promise<void>
}

export function textOf({ code }: Edit, node: Node): string {
  return code.slice((node as Placed).start, (node as Placed).end)
}

export function replace({ output }: Edit, node: Node, text: string): void {
  output.update((node as Placed).start, (node as Placed).end, text)
}

/** `window.location` for that expression, and nothing for one that is not a plain dotted name. */
export function dottedName(node: Node): string | undefined {
  if (node.type === 'Identifier') return node.name
  if (node.type !== 'MemberExpression' || node.computed || node.property.type !== 'Identifier')
    return undefined
  const object = dottedName(node.object)
  return object && `${object}.${node.property.name}`
}

export function walk(
  node: Placed,
  visit: (node: Placed, ancestors: Placed[]) => void,
  ancestors: Placed[] = [],
): void {
  visit(node, ancestors)
  ancestors.push(node)
  for (const value of Object.values(node)) {
    if (typeof value !== 'object' || !value) continue
    for (const child of Array.isArray(value) ? value : [value]) {
      if (typeof child?.type === 'string') walk(child as Placed, visit, ancestors)
    }
  }
  ancestors.pop()
}
