/** A request as plain data, which can pass from a worker to the main thread. */
export interface PlainRequest {
  url: string
  method: string
  headers: [string, string][]
  body?: Uint8Array | undefined
  redirect?: RequestRedirect | undefined
  /** The path of the page that asks. */
  page: string
  /** The page has tried to read its answer as JSON, and could not. */
  wantsJson?: boolean | undefined
  /** It goes to the deployed site, whose host may answer any path with a page. */
  isOwnSite?: boolean | undefined
  /** Its page is nothing without it, so a server waits for it as long as for that page. */
  isVital?: boolean | undefined
  /** No page depends on it, so it is tried once and its failure is no outage. */
  isTentative?: boolean | undefined
}

/** What the rules judge a request by. */
export interface OutgoingRequest {
  url: URL
  /** An HTTP method, or the API's name for what is not a plain request. */
  method: string
  headers?: [string, string][]
  body?: string | undefined
}

export interface Answer {
  status: number
  statusText?: string
  headers: [string, string][]
  body: Uint8Array
  /** Where redirects led. */
  url?: string
}

/** With no `answer`, a browser would report a network error. */
export interface Result {
  answer?: Answer | undefined
  /** Why this is not what a working API would give. */
  failure?: string | undefined
  /** Visitors meet that failure too, so what the page makes of it is the page. */
  isLasting?: boolean | undefined
  /** It was not sent: it is analytics or in `block`, it changes something, or it may. */
  refusal?: 'blocked' | 'writes' | 'unknown' | undefined
}

/** It never rejects. */
export type Send = (request: PlainRequest) => Promise<Result>

export const headerOf = ({ headers }: Pick<Answer, 'headers'>, name: string): string =>
  headers.find(([given]) => given.toLowerCase() === name)?.[1] ?? ''

export const textOf = ({ body }: { body?: Uint8Array | undefined }): string =>
  new TextDecoder().decode(body)

/** Gives `undefined` for what is not JSON. */
export function jsonOf(message: { body?: Uint8Array | undefined }): unknown {
  try {
    return JSON.parse(textOf(message))
  } catch {
    return undefined
  }
}

export const answerWith = (body: string, type = 'application/json'): Answer => ({
  status: 200,
  statusText: 'OK',
  headers: [['content-type', type]],
  body: Buffer.from(body),
})

export async function plainRequest(request: Request, page: string): Promise<PlainRequest> {
  const { url, method, headers, redirect } = request
  const body = request.body ? new Uint8Array(await request.arrayBuffer()) : undefined
  return { url, method, headers: [...headers], body, redirect, page }
}

const NO_BODY = new Set([204, 205, 304])

/** `made` is the page's own Response class. */
export function responseOf(
  answer: Answer,
  url: string,
  made: typeof Response = Response,
): Response {
  const response = new made(NO_BODY.has(answer.status) ? null : (answer.body as BodyInit), answer)
  return Object.defineProperty(response, 'url', { value: answer.url ?? url })
}
