import { limits, messageOf, PreheadError } from '@prehead/core'
import { StatusError } from '../http/exchange.ts'
import { LOOP_HEADER } from '../protocol.ts'

export interface Fetched {
  status: number
  headers: Headers
  body: Buffer
}

/** The larger of a page and a sitemap file. */
const MAX_BYTES = Math.max(limits.pageSize, 52_428_800)

/** One request to the site, as no visitor in particular. Redirects are returned, not followed. */
export async function fetchOrigin(url: string, timeout: number): Promise<Fetched> {
  try {
    const { status, headers, body } = await fetch(url, {
      headers: { [LOOP_HEADER]: '1', accept: 'text/html,*/*;q=0.8', 'user-agent': 'Prehead' },
      redirect: 'manual',
      signal: AbortSignal.timeout(timeout),
    })
    const chunks: Uint8Array[] = []
    let size = 0
    for await (const chunk of body ?? []) {
      size += chunk.length
      if (size > MAX_BYTES) throw new Error(`it is larger than ${MAX_BYTES} bytes`)
      chunks.push(chunk)
    }
    return { status, headers, body: Buffer.concat(chunks) }
  } catch (cause) {
    const problem = `${url} could not be fetched: ${messageOf((cause as Error).cause ?? cause)}`
    throw new StatusError(
      (cause as Error).name === 'TimeoutError' ? 504 : 502,
      new PreheadError('origin-failed', problem, 'Check that this machine reaches the site.'),
    )
  }
}
