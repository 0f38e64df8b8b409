import { escapeRegExp, normalizePath } from '@prehead/core'

// A template is a path in normal form in which `{name}` is one segment's worth of text and `{*}`
// is the rest. Neither is ever empty. A path in normal form has no brace of its own.

export const REST = '{*}'
const PLACEHOLDER = /\{(.+?)\}/g

export const isFixed = (template: string): boolean => !template.includes('{')

export const namesIn = (template: string): string[] =>
  [...template.matchAll(PLACEHOLDER)].map(([, name]) => name as string)

export function fill(template: string, valueOf: (name: string) => string): string {
  return template.replace(PLACEHOLDER, (_, name) => valueOf(name))
}

/** The templates that a pattern stands for: one for each choice of its optional parts. */
export function templatesOf(pattern: string): string[] {
  const segments = pattern.split('/').filter(Boolean)
  const literal = (text: string): string => normalizePath(`/x${text}`).slice(2)
  let templates = ['']
  for (const [index, segment] of segments.entries()) {
    let choices: string[]
    if (index === segments.length - 1 && segment.endsWith('*')) {
      const prefix = literal(segment.slice(0, -1))
      choices = [prefix && `/${prefix}`, `/${prefix}${REST}`]
    } else {
      const [, name, text = '', optional] = /^(?::([\w-]+))?(.*?)(\?)?$/s.exec(segment) ?? []
      const part = `/${name ? `{${name}}` : ''}${literal(text)}`
      choices = optional ? [part, ''] : [part]
    }
    templates = templates.flatMap((start) => choices.map((choice) => start + choice))
  }
  return templates.map((template) => template || '/')
}

/** The source of a regular expression, with a group for each placeholder. */
export function expressionOf(template: string, segment = '([^/]+)', rest = '(.+?)'): string {
  return template
    .split(PLACEHOLDER)
    .map((part, index) => (index % 2 ? (part === '*' ? rest : segment) : escapeRegExp(part)))
    .join('')
}

export const regExpOf = (template: string): RegExp => new RegExp(`^${expressionOf(template)}$`)

/** False only when no path can fit both templates. */
export function mayOverlap(a: string, b: string): boolean {
  if (isFixed(a) && isFixed(b)) return a === b
  const [left, right] = [a.split('/'), b.split('/')]
  for (const [index, one] of left.entries()) {
    const other = right[index]
    if (other === undefined) return false
    if (one.includes(REST) || other.includes(REST)) return Boolean(one && other)
    if (one === other || (!isFixed(one) && !isFixed(other))) continue
    if (!(isFixed(one) ? regExpOf(other).test(one) : regExpOf(one).test(other))) return false
  }
  return left.length === right.length
}

/** A template as users write it: `/user/:id` or `/docs/*`. */
export const patternOf = (template: string): string =>
  fill(template, (name) => (name === '*' ? name : `:${name}`))
