import { PreheadError } from '@prehead/core'
import { shown } from '../text.ts'
import { Row } from './source.ts'

/** The names that exports give each field, best first, in lower case and with letters only. */
const COLUMNS = Object.entries({
  path: 'path url loc location address link href permalink pageurl urls paths page pages route',
  lastmod:
    'lastmod lastmodified lastmodifieddate datemodified modified modifiedat updatedat updated lastupdated',
  changefreq: 'changefreq changefrequency frequency',
  priority: 'priority',
  images: 'images image',
  videos: 'videos',
  news: 'news',
  alternates: 'alternates',
}).map(([field, names]) => [field, names.split(' ')] as const)

/** Which of these headings holds each field. The others are ignored. */
export function findColumns(headings: readonly string[]): Map<string, number> {
  // A URL such as /page is never a heading.
  const plain = headings.map((heading) => heading.toLowerCase().replace(/[^a-z/]/g, ''))
  const columns = new Map<string, number>()
  for (const [field, names] of COLUMNS) {
    const name = names.find((candidate) => plain.includes(candidate))
    if (name) columns.set(field, plain.indexOf(name))
  }
  return columns
}

export function looksLikeUrl(text: unknown): boolean {
  return typeof text === 'string' && /^\s*(?:\/|https?:\/\/)/i.test(text)
}

/** In a file, `about` or `example.com/about` is more likely a stray note than a path. */
export function urlRow(fields: Record<string, unknown>, at: string): Row {
  if (looksLikeUrl(fields.path)) return new Row(fields, at)
  throw new PreheadError(
    'invalid-path',
    fields.path ? `${shown(fields.path)} is not a path or a URL` : 'this entry has no path or url',
    'Start it with / or https://, or remove it.',
    { at },
  )
}

export function rowOf(columns: Map<string, number>, values: readonly unknown[], at: string): Row {
  const fields = Object.fromEntries([...columns].map(([field, index]) => [field, values[index]]))
  if (typeof fields.images === 'string') {
    fields.images = fields.images.split(/\s*[|\n]\s*|[,;\s]+(?=\/|https?:)/).filter(Boolean)
  }
  return urlRow(fields, at)
}
