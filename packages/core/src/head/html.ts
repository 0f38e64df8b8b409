import { escapeHtml } from '../escape.ts'
import type { Attributes, HeadTag } from './tag.ts'

const SAFE_NAME = /^[\w:.@-]+$/

/** Attributes as they follow an element's name, each with a space before it. */
export function attributesToHtml(attributes: Attributes): string {
  let html = ''
  for (const name in attributes) {
    if (SAFE_NAME.test(name)) html += ` ${name}="${escapeHtml(attributes[name] as string)}"`
  }
  return html
}

/**
 * Source text has no entities, so what would end its element is escaped in its own language.
 * Escaping the "s" of "script" is valid in JSON, in strings and in names such as `i<scripts.length`.
 */
function containedText(tag: string, text: string): string {
  return tag === 'script'
    ? text.replace(/(<\/?)(s)(?=cript)/gi, (_, open, s) => `${open}\\u00${s === 's' ? 73 : 53}`)
    : text.replace(/<\/(?=style|noscript)/gi, '<\\/')
}

/** `extra` is ready-made HTML that follows the attributes. */
export function tagToHtml(headTag: HeadTag, extra = ''): string {
  const { tag, attributes, text = '' } = headTag
  const start = `<${tag}${attributesToHtml(attributes)}${extra}>`
  if (/^(?:meta|link|base|img)$/.test(tag)) return start
  return `${start}${tag === 'title' ? escapeHtml(text) : containedText(tag, text)}</${tag}>`
}
