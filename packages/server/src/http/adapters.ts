import type { IncomingMessage, ServerResponse } from 'node:http'
import { pipeline, Readable } from 'node:stream'
import { plainReply, StatusError, type Incoming, type Reply, type Responder } from './exchange.ts'
import { negotiate } from './negotiate.ts'

export interface Adapters {
  (request: Request): Promise<Response>
  /**
   * The same handler for `node:http`, Express and Connect. Methods other than GET and HEAD go on
   * to `next`, where there is one.
   *
   * @example
   * app.use(handler.node)
   */
  node(request: IncomingMessage, response: ServerResponse, next?: () => void): void
}

const isRead = (method = ''): boolean => method === 'GET' || method === 'HEAD'

function urlOf(request: IncomingMessage & { originalUrl?: string }): URL | undefined {
  const target = request.originalUrl ?? request.url ?? '/'
  const host = request.headers.host ?? String(request.headers[':authority'] ?? 'localhost')
  if (!/^[\w.:[\]-]+$/.test(host) || !target.startsWith('/')) return undefined
  try {
    return new URL(`${'encrypted' in request.socket ? 'https' : 'http'}://${host}${target}`)
  } catch {
    return undefined
  }
}

function send({ status, headers, body }: Reply, response: ServerResponse): void {
  response.writeHead(status, headers)
  // An error here means that the visitor left, and the pipeline has closed the file.
  if (typeof body === 'function') pipeline(body(), response, () => {})
  else response.end(body)
}

/** Gives a responder its two public faces. Whatever it throws becomes a bare status. */
export function adapt(respond: Responder, report: (error: unknown) => void): Adapters {
  async function answer(incoming: Incoming): Promise<Reply> {
    let reply: Reply
    try {
      reply = isRead(incoming.method)
        ? await respond(incoming)
        : plainReply(405, { allow: 'GET, HEAD' })
    } catch (error) {
      if (!(error instanceof StatusError)) report(error)
      reply = plainReply(error instanceof StatusError ? error.status : 500)
    }
    return negotiate(incoming, reply)
  }

  async function web({ method, url, headers }: Request): Promise<Response> {
    const header = (name: string): string | undefined => headers.get(name) ?? undefined
    const { body, ...init } = await answer({ method, url: new URL(url), header })
    const content = typeof body === 'function' ? Readable.toWeb(body()) : body
    return new Response(content as BodyInit | undefined, init)
  }

  const node: Adapters['node'] = (request, response, next) => {
    if (next && !isRead(request.method)) return next()
    const url = urlOf(request)
    if (!url) return send(plainReply(400), response)
    const header = (name: string): string | undefined => request.headers[name]?.toString()
    answer({ method: request.method ?? '', url, header })
      .then((reply) => send(reply, response))
      .catch((error: unknown) => {
        report(error)
        response.destroy()
      })
  }

  return Object.assign(web, { node })
}
