import { messageOf, PreheadError } from '@prehead/core'
import { findColumns, rowOf, urlRow } from './columns.ts'
import type { Row } from './source.ts'

const TOKEN = /"[^"\\]*(?:\\.[^"\\]*)*"|[[\]{},\n]|[^\s"[\]{},:]+/g

/** The line on which each item starts, of the first list that opens at this depth. */
function itemLines(json: string, listDepth: number): number[] {
  const lines: number[] = []
  let [line, depth, inList, itemIsNext] = [1, 0, false, false]
  for (const [token] of json.matchAll(TOKEN)) {
    if (token === '\n') {
      line++
      continue
    }
    if (itemIsNext) lines.push(line)
    if (token === '[' || token === '{') depth++
    if (token === ']' || token === '}') depth--
    if (inList && depth < listDepth) break
    itemIsNext = depth === listDepth && (inList ? token === ',' : token === '[')
    inList ||= itemIsNext
  }
  return lines
}

function parseJson(json: string, name: string, firstLine = 1): unknown {
  try {
    return JSON.parse(json)
  } catch (cause) {
    const position = /position (\d+)/.exec(messageOf(cause))?.[1]
    const line = position && firstLine + json.slice(0, Number(position)).split('\n').length - 1
    throw new PreheadError(
      'unreadable-file',
      `${name} is not valid JSON: ${messageOf(cause)}`,
      'JSON has no comments and no comma after the last item.',
      { at: line ? `${name}:${line}` : name, cause },
    )
  }
}

function jsonRow(item: unknown, at: string): Row {
  if (typeof item !== 'object' || !item) return urlRow({ path: item }, at)
  return rowOf(findColumns(Object.keys(item)), Object.values(item), at)
}

/** Reads a list, an object that holds one list, or one object a line. */
export function jsonRows(json: string, name: string): Row[] {
  if (/\.(?:jsonl|ndjson)$/i.test(name) || /^\s*\{.*\}\s*\n\s*\{/.test(json)) {
    return json
      .split('\n')
      .flatMap((line, i) =>
        line.trim() ? jsonRow(parseJson(line, name, i + 1), `${name}:${i + 1}`) : [],
      )
  }
  const data = parseJson(json, name)
  const [list, another] = Array.isArray(data)
    ? [data]
    : Object.values(data ?? {}).filter(Array.isArray)
  if (!list || another) {
    throw new PreheadError(
      'unreadable-file',
      `${name} holds ${list ? 'several lists' : 'no list'}`,
      'Give one list, such as ["/a", { "path": "/b" }], or pick it out in a paths function.',
    )
  }
  const lines = itemLines(json, list === data ? 1 : 2)
  return list.map((item, index) => jsonRow(item, `${name}:${lines[index]}`))
}
