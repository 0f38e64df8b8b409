import type { Attributes, HeadTag } from '@prehead/core'
import { browserStore } from './browser-store.ts'

export const ROOTS = ['html', 'body'] as const

/** The attributes declared for `<html>` or `<body>`. The stronger value wins, and classes add up. */
export function rootAttributes(tags: readonly HeadTag[], root: string): Attributes {
  const merged: Attributes = {}
  for (const { tag, attributes } of tags) {
    if (tag !== root) continue
    const classes = joinClasses(merged.class, attributes.class)
    Object.assign(merged, attributes, classes && { class: classes })
  }
  return merged
}

const classesOf = (value?: string | null): string[] => value?.split(/\s+/).filter(Boolean) ?? []

export function joinClasses(...values: (string | undefined)[]): string {
  return [...new Set(values.flatMap(classesOf))].join(' ')
}

/**
 * Keeps `<html>` and `<body>` in step with the declarations. The page state's `original` holds
 * what we overwrote; under `class` it holds the classes we added, so other code's stay.
 */
export function showRootAttributes(tags: readonly HeadTag[]): void {
  const originals = (browserStore().state.original ??= {})
  for (const root of ROOTS) {
    const element = root === 'html' ? document.documentElement : document.body
    const original = (originals[root] ??= {})
    const { class: classes, ...wanted } = rootAttributes(tags, root)

    const ours = classesOf(original.class)
    const wantedClasses = classesOf(classes)
    const added = wantedClasses.filter(
      (name) => ours.includes(name) || !element.classList.contains(name),
    )
    for (const name of ours) if (!added.includes(name)) element.classList.remove(name)
    for (const name of added) element.classList.toggle(name, true)
    if (ours.length && !element.className) element.removeAttribute('class')
    original.class = added.join(' ')

    for (const name in { ...original, ...wanted }) {
      if (name === 'class') continue
      const current = element.getAttribute(name)
      if (!(name in original)) original[name] = current
      const value = wanted[name] ?? original[name] ?? null
      if (value === null) element.removeAttribute(name)
      else if (value !== current) element.setAttribute(name, value)
      if (!(name in wanted)) delete original[name]
    }
  }
}
