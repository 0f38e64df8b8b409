import { headerOf, jsonOf } from './exchange.ts'
import type { OutgoingRequest, PlainRequest, Result, Send } from './exchange.ts'

// supabase.rpc() posts, whether its function reads a list or counts a view. PostgREST runs the same
// call in a read-only transaction when it comes as a GET, so the database itself tells the two apart.

/** PostgreSQL's codes for a write in such a transaction, and for text that is not of the type wanted. */
const READ_ONLY = '25006'
const WRONG_TYPE = '22P02'
/** PostgREST would take an argument with such a name, or such a value, for a part of its query language. */
const RESERVED_NAME = /^(?:select|columns|on_conflict|order|limit|offset|and|or)$|\./
const OPERATOR =
  /^(?:not|n?eq|[gl]te?|i?like|i?match|in|is|isdistinct|(?:pl|ph|w)?fts|c[sd]|ov|s[lr]|nx[lr]|adj)[.(]/
/** Servers and proxies commonly refuse a longer one. */
const LONGEST_URL = 8000
const UNTRIED: Result = { refusal: 'unknown' }

export function isRpc({ method, url: { pathname }, headers = [] }: OutgoingRequest): boolean {
  const isPostgrest = pathname.includes('/rest/v1/rpc/') || headerOf({ headers }, 'content-profile')
  return method === 'POST' && !!isPostgrest && /\/rpc\/[^/]+$/.test(pathname)
}

function arrayLiteral(value: unknown): string {
  if (Array.isArray(value)) return `{${value.map(arrayLiteral)}}`
  if (value === null) return 'NULL'
  const text = typeof value === 'object' ? JSON.stringify(value) : String(value)
  return `"${text.replace(/["\\]/g, '\\$&')}"`
}

/** An array may be meant for an SQL array or for JSON. Only the JSON spelling never passes for the other. */
function spelled(value: unknown, arraysAsJson: boolean): string {
  if (Array.isArray(value) && !arraysAsJson) return arrayLiteral(value)
  return typeof value === 'object' ? JSON.stringify(value) : String(value)
}

function asGet(
  post: PlainRequest,
  given: [string, unknown][],
  arraysAsJson: boolean,
): PlainRequest {
  const url = new URL(post.url)
  // A URL cannot say null. An argument that is left out gets its default, which as a rule is null.
  for (const [name, value] of given)
    if (value !== null) url.searchParams.append(name, spelled(value, arraysAsJson))
  const headers = post.headers
    .filter(([name]) => name.toLowerCase() !== 'content-type')
    .map(([name, value]): [string, string] => [
      name.replace(/^content-profile$/i, 'accept-profile'),
      value,
    ])
  return { ...post, method: 'GET', url: url.href, headers, body: undefined }
}

/** The answer to a call that only reads. One that writes is refused, and so is one whose arguments fit no URL. */
export async function callReadOnly(post: PlainRequest, send: Send): Promise<Result> {
  const body = post.body?.length ? jsonOf(post) : {}
  if (typeof body !== 'object' || !body || Array.isArray(body)) return UNTRIED
  const given: [string, unknown][] = Object.entries(body)
  const isMisread = ([name, value]: [string, unknown]): boolean =>
    RESERVED_NAME.test(name) || (typeof value === 'string' && OPERATOR.test(value))
  if (given.some(isMisread)) return UNTRIED

  const hasArray = given.some(([, value]) => Array.isArray(value))
  for (const arraysAsJson of hasArray ? [true, false] : [true]) {
    const get = asGet(post, given, arraysAsJson)
    if (get.url.length > LONGEST_URL) break
    const result = await send(get)
    const { answer } = result
    if (!answer || answer.status < 400) return result
    const { code } = Object(jsonOf(answer)) as { code?: unknown }
    if (code === READ_ONLY) return { refusal: 'writes' }
    if (code === WRONG_TYPE && hasArray) continue
    // No function of that name can do without the arguments that were left out.
    return answer.status === 404 && given.some(([, value]) => value === null) ? UNTRIED : result
  }
  return UNTRIED
}
