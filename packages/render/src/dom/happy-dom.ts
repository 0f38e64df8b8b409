import { createRequire } from 'node:module'
import type * as HappyDom from 'happy-dom'

// It has some 600 modules, which `require` reads in three quarters of the CPU time that `import` takes.
const load = async <T>(specifier: string): Promise<T> =>
  process.features.require_module ? createRequire(import.meta.url)(specifier) : import(specifier)

export const { PropertySymbol, Window: HappyWindow } = await load<typeof HappyDom>('happy-dom')

interface Parser {
  currentNode: Record<symbol, string>
  parseRawTextElementContent(tagName: string, text: string): void
}

const { prototype: parser } = (
  await load<{ default: { prototype: Parser } }>('happy-dom/lib/html-parser/HTMLParser.js')
).default
const { parseRawTextElementContent } = parser

// It looks for the end tag in capitals, so a <style> in an <svg> would swallow the rest of the document.
parser.parseRawTextElementContent = function (tagName, text) {
  const element = this.currentNode
  const own = element[PropertySymbol.tagName] as string
  element[PropertySymbol.tagName] = own.toUpperCase()
  parseRawTextElementContent.call(this, tagName, text)
  element[PropertySymbol.tagName] = own
}
