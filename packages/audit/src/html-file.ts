import { readFileSync, statSync } from 'node:fs'
import { limits, messageOf, PreheadError } from '@prehead/core'

const DECLARED_CHARSET = /<meta[^>]+charset\s*=\s*["']?\s*([\w:-]+)/i

function encodingOf(bytes: Buffer): string {
  const [first, second] = bytes
  if (first === 0xef && second === 0xbb) return 'utf-8'
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le'
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be'
  const declared = DECLARED_CHARSET.exec(bytes.toString('latin1', 0, 1024))?.[1]
  // A declaration that could be read as ASCII is not in UTF-16, whatever it says.
  return !declared || /^utf-?16/i.test(declared) ? 'utf-8' : declared
}

/** Decodes a page as a browser does: by its byte-order mark, then its meta charset, then as UTF-8. */
export function decodeHtml(bytes: Buffer): string {
  try {
    // Without `stream`, some versions of Node read Windows-1252 as Latin-1.
    return new TextDecoder(encodingOf(bytes)).decode(bytes, { stream: true })
  } catch {
    return bytes.toString()
  }
}

export function readHtmlFile(file: string): string {
  try {
    if (statSync(file).size <= limits.pageSize) return decodeHtml(readFileSync(file))
  } catch (cause) {
    throw new PreheadError(
      'audit-input',
      `${file} could not be read: ${messageOf(cause)}`,
      'Check its permissions.',
      { cause },
    )
  }
  throw new PreheadError(
    'audit-input',
    `${file} is over the limit of ${limits.pageSize / 1e6} MB for a page`,
    'Split the page, or move it out of the folder.',
  )
}
