import { textOf, type PlainRequest, type Result, type Send } from './exchange.ts'
import { refusalOf, type Rules } from './policy.ts'
import { callReadOnly, isRpc } from './rpc.ts'

/** The one rule of every renderer: sends a page's request in a way that changes nothing, or refuses it. */
export async function read(request: PlainRequest, rules: Rules, send: Send): Promise<Result> {
  const outgoing = { ...request, url: new URL(request.url), body: textOf(request) }
  const refusal = refusalOf(outgoing, rules)
  if (!refusal) return send(request)
  return refusal === 'unknown' && isRpc(outgoing) ? callReadOnly(request, send) : { refusal }
}
