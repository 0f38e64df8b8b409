import type { Read } from '../store/page-state.ts'
import { spy } from './spy.ts'

/** All that makes one request another, beside its URL, headers and body. */
const OPTIONS = [
  'method',
  'mode',
  'credentials',
  'cache',
  'redirect',
  'referrerPolicy',
  'integrity',
] as const
/** An answer that has waited longer for the app is asked for again. */
const FRESH_MS = 10_000

/** The methods that claim to change nothing. */
const ASKS = /^(?:get|head)$/i

export type Call = Parameters<typeof fetch>

/** Gives the request that was started for this one, if there is one that the app has not had. */
export type TakeAnswer = (
  call: Call,
) => { controller: AbortController; answer: Promise<Response | void> } | undefined

/** A request as plain data, from which `fetch` makes the same one. Nothing if it is invalid, or its body is not text. */
export function readOf([input, init]: Call): Read | undefined {
  try {
    const body = init?.body ?? (input as Request).body ?? undefined
    if (body !== undefined && typeof body !== 'string') return undefined
    const request = new Request(input, init)
    const usual = new Request(request.url)
    const options = OPTIONS.filter((name) => request[name] !== usual[name]).map((name) => [
      name,
      request[name],
    ])
    return [
      request.url.replace(`${location.origin}/`, '/'),
      { ...Object.fromEntries(options), headers: [...request.headers], body },
    ]
  } catch {
    // The app is told of that by its own call.
    return undefined
  }
}

/** Starts the requests that the app made first at this URL. It gets each answer once, for the very same request. */
export function startReads(reads: Read[], answerXhr?: (take: TakeAnswer) => (() => void)[]): void {
  const hostOf = (url: unknown): unknown =>
    /^https?:\/\/([^/]*)/.exec(`${url}`)?.[1] ?? location.host
  const keyOf = ([url, options]: Read): string =>
    JSON.stringify([
      url,
      options,
      (url[0] === '/' || options.credentials) && origin !== 'null' && document.cookie,
    ])
  // It may change what the answers say, or whom they are for.
  const noteWrite = (url: unknown): unknown =>
    reads.some(([read]) => hostOf(read) === hostOf(url)) && stop()
  const known = reads.map(keyOf)
  const waiting: unknown[] = [...known]
  const started = reads.map(([url, options]) => {
    const controller = new AbortController()
    const answer = fetch(url, { ...options, signal: controller.signal }).catch(() => {})
    return { controller, answer }
  })
  const take: TakeAnswer = (call) => {
    const [input, init] = call as [Request | undefined, RequestInit?]
    const read = readOf(call)
    const key = read ? keyOf(read) : ''
    if (!known.includes(key) && !ASKS.test(init?.method ?? input?.method ?? 'GET'))
      noteWrite(input?.url ?? input)
    const index = waiting.indexOf(key)
    waiting[index] = null
    return started[index]
  }
  const stops = [
    spy(window, 'fetch', (call, parameters) => {
      const signal = parameters[1]?.signal ?? (parameters[0] as Request | undefined)?.signal
      const early = !signal?.aborted && take(parameters)
      if (!early) return call()
      signal?.addEventListener('abort', () => early.controller.abort(signal.reason))
      return early.answer.then((response) => (response && !signal?.aborted ? response : call()))
    }),
    ...(answerXhr?.(take) ?? [
      spy(
        XMLHttpRequest.prototype,
        'open',
        (call, [method, url]) => (ASKS.test(method) || noteWrite(url), call()),
      ),
    ]),
  ]
  const stop = (): void => stops.forEach((undo) => undo())
  setTimeout(stop, FRESH_MS)
}
