import { decodeHTML, decodeHTMLAttribute } from 'entities/decode'
import type { BodyFacts } from './page-record.ts'

const EXCERPT_LENGTH = 200

// Every page passes through here, so it is one pass of one expression rather than a parser.
// Whatever is left open runs to the end, so that broken HTML never makes it backtrack.
const MARKUP =
  /<!--[\s\S]*?(?:-->|$)|<(\/?)([a-z][^\s/>]*)((?:[^>=]+|=\s*"[^"]*"?|=\s*'[^']*'?|=)*)>?/gi
const ATTRIBUTE = /([^\s=/]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S*)))?/g
const UNREADABLE = new Set(['script', 'style', 'template', 'title', 'textarea'])
const INLINE = new Set(
  'a abbr b bdi bdo cite code data del dfn em i ins kbd mark q s samp small span strong sub sup time u var wbr'.split(
    ' ',
  ),
)

function attribute(source: string, wanted: string): string | undefined {
  ATTRIBUTE.lastIndex = 0
  for (let found; (found = ATTRIBUTE.exec(source));) {
    if (found[1]?.toLowerCase() !== wanted) continue
    const value = found[2] ?? found[3] ?? found[4] ?? ''
    return value.includes('&') ? decodeHTMLAttribute(value) : value
  }
  return undefined
}

export interface TagListener {
  open(name: string): void
  close(name: string): void
}

/** Reads body HTML the way a crawler that runs no JavaScript does. */
export function scanBody(html: string, listener?: TagListener): { facts: BodyFacts; text: string } {
  const links = new Set<string>()
  const anchors: string[] = []
  const imagesWithoutAlt: string[] = []
  let h1Count = 0
  let imageCount = 0
  let raw = ''
  let position = 0

  MARKUP.lastIndex = 0
  for (let found; (found = MARKUP.exec(html)); position = MARKUP.lastIndex) {
    raw += html.slice(position, found.index)
    const name = found[2]?.toLowerCase()
    if (!name) continue
    if (!INLINE.has(name)) raw += ' '
    if (found[1]) {
      listener?.close(name)
      continue
    }
    listener?.open(name)

    const source = found[3] ?? ''
    const id = /id\s*=/i.test(source) && attribute(source, 'id')
    if (id) anchors.push(id)
    if (name === 'a' || name === 'area') {
      const href = attribute(source, 'href')
      if (href !== undefined) links.add(href.trim())
      const anchor = /name\s*=/i.test(source) && attribute(source, 'name')
      if (anchor) anchors.push(anchor)
    } else if (name === 'h1') {
      h1Count++
    } else if (name === 'img') {
      imageCount++
      if (attribute(source, 'alt') === undefined)
        imagesWithoutAlt.push(attribute(source, 'src') ?? '')
    } else if (UNREADABLE.has(name) && !source.endsWith('/')) {
      const end = new RegExp(`</${name}`, 'gi')
      end.lastIndex = MARKUP.lastIndex
      MARKUP.lastIndex = end.exec(html)?.index ?? html.length
    }
  }
  raw += html.slice(position)

  const text = (raw.includes('&') ? decodeHTML(raw) : raw).replace(/\s{2,}|[^\S ]/g, ' ').trim()
  const excerpt = text.slice(0, EXCERPT_LENGTH)
  return {
    facts: {
      links: [...links],
      anchors,
      excerpt,
      textLength: text.length,
      h1Count,
      imageCount,
      imagesWithoutAlt,
    },
    text,
  }
}
