import { decodeText } from '@prehead/sitemap'
import { readSiteFile } from './site-files.ts'

const DECLARED_CHARSET = /^(?!\xef\xbb\xbf).*?<meta[^>]+charset\s*=\s*["']?\s*([\w:-]+)/is

/** Decodes a page as a browser does: by its byte-order mark, and then by its meta charset. */
export function readHtmlFile(file: string): string {
  const bytes = readSiteFile(file)
  const declared = DECLARED_CHARSET.exec(bytes.toString('latin1', 0, 1024))?.[1]
  try {
    if (declared && !/^utf/i.test(declared)) return new TextDecoder(declared).decode(bytes)
  } catch {
    // Browsers also ignore a charset that they do not know.
  }
  return decodeText(bytes)
}
