import { messageOf, PreheadError } from '@prehead/core'
import { findColumns, looksLikeUrl, rowOf, urlRow } from './columns.ts'
import type { Row } from './source.ts'

const DELIMITERS = ['\t', ';', ',', '|']
const MAX_TITLE_LINES = 20

interface Header {
  lineIndex: number
  delimiter: string
  width: number
  columns: Map<string, number>
}

function findHeader(lines: readonly string[]): Header | undefined {
  let found: Header | undefined
  for (const [lineIndex, line] of lines.slice(0, MAX_TITLE_LINES).entries()) {
    const [widest] = DELIMITERS.map((delimiter) => ({
      delimiter,
      cells: line.split(delimiter),
    })).sort((a, b) => b.cells.length - a.cells.length)
    const { delimiter, cells } = widest as NonNullable<typeof widest>
    if (cells.some((cell) => looksLikeUrl(cell.replace('"', '')))) {
      if (found) break
      continue
    }
    // A title such as "Pages" looks like a header too, so the last one before the URLs counts.
    const columns = findColumns(cells)
    if (columns.has('path')) found = { lineIndex, delimiter, width: cells.length, columns }
  }
  return found
}

function listRows(lines: readonly string[], name: string): Row[] {
  const rows: Row[] = []
  for (const [index, line] of lines.entries()) {
    const text = line
      .trim()
      .replace(/^"(.*)"[,;]*$|[,;]+$/, '$1')
      .trim()
    const at = `${name}:${index + 1}`
    const isTitle = !rows.length && !looksLikeUrl(text) && (/\s/.test(text) || !text.includes('/'))
    if (
      !text ||
      text.startsWith('#') ||
      (isTitle && /^\p{Lu}|\s|^sep=|^urls?$|^paths?$/u.test(text))
    )
      continue
    if (
      /\t|[,;]\s*(?:\d{4}-\d\d-|[01][.,]\d+$|(?:dai|week|month|year)ly|\/|https?:)/i.test(
        text.split('?')[0] ?? '',
      )
    ) {
      throw new PreheadError(
        'unreadable-file',
        `${name} has several columns, and no header that names the column of URLs`,
        'Add a first row such as: url,lastmod,changefreq,priority',
        { at },
      )
    }
    rows.push(urlRow({ path: text }, at))
  }
  return rows
}

/** Reads CSV with a header, or else one URL a line. */
export async function tableRows(text: string, name: string): Promise<Row[]> {
  const lines = text.split('\n')
  const header = findHeader(lines)
  if (!header) return listRows(lines, name)
  const { lineIndex, delimiter, width, columns } = header
  if (width === 1) return listRows(lines.fill('', 0, lineIndex + 1), name)

  const { parse } = await import('csv-parse/sync')
  const headerLine = lines[lineIndex]
  const rows: Row[] = []
  const addRow = (record: string[], line: number): null => {
    const cells = record.map((cell) => cell.trim())
    const at = `${name}:${line}`
    if (!cells.some(Boolean) || lines[line - 1] === headerLine) return null
    if (cells.slice(width).some(Boolean)) {
      throw new PreheadError(
        'unreadable-file',
        `this row has ${cells.length} cells, and the header has ${width}`,
        `Put quotes around a value that holds ${JSON.stringify(delimiter)}.`,
        { at },
      )
    }
    rows.push(rowOf(columns, cells, at))
    return null
  }
  try {
    parse(lines.fill('', 0, lineIndex + 1).join('\n'), {
      delimiter,
      comment: '#',
      comment_no_infix: true,
      ltrim: delimiter !== '\t',
      relax_column_count: true,
      relax_quotes: true,
      on_record: (record: string[], info) => addRow(record, info.lines),
    })
  } catch (cause) {
    if (cause instanceof PreheadError) throw cause
    const at = `${name}:${(cause as { lines?: number }).lines ?? 1}`
    const problem = `${name} is not valid CSV: ${messageOf(cause)}`
    throw new PreheadError('unreadable-file', problem, 'Check its quotes.', { at, cause })
  }
  return rows
}
