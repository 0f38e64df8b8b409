import { escapeHtml, escapeJson } from '../escape.ts'
import type { Attributes, HeadTag } from './tag.ts'

const SAFE_NAME = /^[^\s"'<>/=\p{Cc}]+$/u

/** Attributes as they follow an element's name, each with a space before it. */
export function attributesToHtml(attributes: Attributes): string {
  let html = ''
  for (const name in attributes) {
    if (SAFE_NAME.test(name)) html += ` ${name}="${escapeHtml(attributes[name] as string)}"`
  }
  return html
}

/** Source text has no entities, so what would end its element is escaped in its own language. */
export function containedText({ tag, attributes, text = '' }: HeadTag): string {
  if (tag === 'style') return text.replace(/<\/(?=style)/gi, '<\\/')
  if (tag === 'noscript') return text.replace(/<(?=\/noscript)/gi, '&lt;')
  if (tag !== 'script') return text
  return /json|importmap|speculationrules/i.test(attributes.type ?? '')
    ? escapeJson(text)
    : text.replace(/<(?=\/?script|!--)/gi, '\\x3C')
}

/** `extra` is ready-made HTML that follows the attributes. */
export function tagToHtml(headTag: HeadTag, extra = ''): string {
  const { tag, attributes, text = '' } = headTag
  const start = `<${tag}${attributesToHtml(attributes)}${extra}>`
  if (tag === 'meta' || tag === 'link' || tag === 'base') return start
  return `${start}${tag === 'title' ? escapeHtml(text) : containedText(headTag)}</${tag}>`
}
